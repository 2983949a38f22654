package io.gsadmm.internal.solve;

import io.gsadmm.Backend;
import io.gsadmm.Certificate;
import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.Timings;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.arguments.Require;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The result of a solve. */
record SolveResult(
        Status status,
        double objective,
        int iterations,
        int finishSteps,
        double primalResidual,
        double dualResidual,
        List<String> names,
        WarmStart warmStart,
        Optional<WarmStart> ergodicAverage,
        Optional<Certificate> certificate,
        List<String> warnings,
        Timings timings,
        Duration solveTime,
        int threads,
        Backend backend)
        implements Result {

    @Override
    public double[] block(int index) {
        return warmStart.block(index);
    }

    @Override
    public double[] block(String name) {
        Require.that(names.contains(name), "no block is named '%s'; the names are %s", name, names);
        return block(names.indexOf(name));
    }

    @Override
    public double[] multiplier() {
        return warmStart.multiplier();
    }

    @Override
    public String toString() {
        return status + " after " + iterations + " iterations, objective " + objective;
    }
}
