package io.gsadmm.bench.workload;

import io.gsadmm.Problem;
import io.gsadmm.internal.arguments.Require;
import java.util.Locale;

/** A family of problems. Blocks keep their size, so a problem grows with p and q. */
public enum Workload {
    SHARING,
    CONSENSUS,
    GRAPHICAL;

    /** The same problem on every call, with p blocks in the x-group and q in the y-group. */
    public Problem problem(int p, int q) {
        Require.atLeast("p", p, 1);
        Require.atLeast("q", q, 1);
        return switch (this) {
            case SHARING -> Sharing.problem(p, q, Sharing.RESOURCES, Sharing.ACTIVITIES);
            case CONSENSUS -> Consensus.problem(p, q);
            case GRAPHICAL -> Graphical.problem(p, q);
        };
    }

    /** Resource sharing with 16 variables in all, where any cost of threads shows. */
    public static Problem tiny() {
        return Sharing.problem(2, 2, 8, 4);
    }

    public String description() {
        return switch (this) {
            case SHARING -> Sharing.DESCRIPTION;
            case CONSENSUS -> Consensus.DESCRIPTION;
            case GRAPHICAL -> Graphical.DESCRIPTION;
        };
    }

    /** The name in files and charts. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
