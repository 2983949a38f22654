package io.gsadmm.bench.programs;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Timings;
import io.gsadmm.model.qp.ProgramSolution;
import io.gsadmm.model.qp.internal.ProgramData;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;

/** This library's side of a comparison. */
public final class Ours {
    private static final int MOST_RUNS = 5;
    private static final double ENOUGH_SECONDS = 0.5;

    private Ours() {}

    /** From the matrices in memory, so the checks of P count too. */
    public static Answer solve(ProgramData data, Solver solver, Settings settings) {
        long start = System.nanoTime();
        ProgramSolution solution = data.program().solve(solver, settings);
        double seconds = (System.nanoTime() - start) / 1e9;
        Duration loop = solution.solveTime().minus(solution.result().timings().phase(Timings.Phase.SETUP));
        return new Answer(
                solution.status().name().toLowerCase(Locale.ROOT),
                seconds,
                loop.toNanos() / 1e9,
                solution.iterations(),
                solution.values());
    }

    /** The fastest of a few runs, by the rule that the peers' script follows too. */
    static Answer best(Supplier<Answer> run) {
        Answer best = run.get();
        double spent = best.seconds();
        for (int k = 1; k < MOST_RUNS && spent < ENOUGH_SECONDS; k++) {
            Answer again = run.get();
            spent += again.seconds();
            best = again.seconds() < best.seconds() ? again : best;
        }
        return best;
    }
}
