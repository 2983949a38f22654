package io.gsadmm.bench.workload;

import io.gsadmm.Problem;
import io.gsadmm.examples.Scenarios;
import io.gsadmm.examples.Vehicles;
import io.gsadmm.internal.arguments.Require;
import java.util.Locale;

/** A family of problems. Blocks keep their size, so a problem grows with p and q. */
public enum Workload {
    SHARING(1, Sharing.DESCRIPTION),
    CONSENSUS(1, Consensus.DESCRIPTION),
    GRAPHICAL(1, Graphical.DESCRIPTION),
    VEHICLES(128, "The example's p vehicles, each a box with a sum over 24 hours, and one block for their load."),
    SCENARIOS(
            16,
            "The example's two-stage plan with a cost of congestion: p scenarios, each a QP of 62 variables,"
                    + " and one block for the capacities."),
    LATENT(0, Latent.DESCRIPTION);

    private static final double CONGESTION = 0.5;

    private final int unit;
    private final String description;

    Workload(int unit, String description) {
        this.unit = unit;
        this.description = description;
    }

    /** Whether q can be chosen, as well as p. */
    public boolean hasTwoSizes() {
        return unit == 1;
    }

    /** Whether p can be chosen. */
    public boolean hasManyBlocks() {
        return unit > 0;
    }

    /** The p at one step of the report's scale, on which blocks that are small count in bunches. */
    public int p(int step) {
        return hasManyBlocks() ? unit * step : 2;
    }

    /** The same problem on every call, with p blocks in the x-group and, if that can be chosen, q in the y-group. */
    public Problem problem(int p, int q) {
        Require.atLeast("p", p, 1);
        Require.atLeast("q", q, 1);
        return switch (this) {
            case SHARING -> Sharing.problem(p, q, Sharing.RESOURCES, Sharing.ACTIVITIES);
            case CONSENSUS -> Consensus.problem(p, q);
            case GRAPHICAL -> Graphical.problem(p, q);
            case VEHICLES -> new Vehicles(p).model.problem();
            case SCENARIOS -> TwoStage.problem(new Scenarios(p), CONGESTION);
            case LATENT -> throw Require.refusal("the latent model states its own problem");
        };
    }

    /**
     * Ten times the blocks, with q = 1. A scenario's work depends on its data and its iterates, so those are copied.
     */
    public Problem tenfold(int p) {
        return this == SCENARIOS ? TwoStage.problem(new Scenarios(p), CONGESTION, 10) : problem(10 * p, 1);
    }

    /** Only the latent model has an order, its number of variables. */
    public Job job(int p, int q, int order) {
        return hasManyBlocks() ? Job.of(problem(p, q)) : Latent.job(order);
    }

    /** Resource sharing with 16 variables in all, where any cost of threads shows. */
    public static Problem tiny() {
        return Sharing.problem(2, 2, 8, 4);
    }

    public String description(int order) {
        return hasManyBlocks() ? description : description + " It has " + order + " variables.";
    }

    /** The name in files and charts. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
