package io.gsadmm.internal.setup;

import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.internal.arguments.HistorySize;
import io.gsadmm.internal.arguments.Require;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The memory of a solve's vectors and copies of maps, from the sizes alone. Functions may need more of their own. */
final class Footprint {
    /** The right-hand side, the pull, the multiplier at two points, and the result. */
    private static final int VECTORS_PER_ROW = 5;
    /** The state at two points, and the target. */
    private static final int VECTORS_PER_IMAGE = 3;
    /** What a solver keeps for a map other than an identity. */
    private static final int VECTORS_PER_VARIABLE = 5;
    /** What the test of each row or column, and its own scale, take. */
    private static final int TEST_VECTORS = 7;

    private Footprint() {}

    /** Refuses a problem whose rows alone cannot fit, before its maps are even looked at. */
    static void requireRows(Problem problem, Settings settings, Tasks tasks) {
        if (vectors(problem, settings, tasks, i -> 0) > Runtime.getRuntime().maxMemory()) {
            Require.memory(
                    "the problem",
                    vectors(
                            problem,
                            settings,
                            tasks,
                            i -> problem.blocks().get(i).map().rows()));
        }
    }

    static double bytes(Problem problem, List<Term> terms, Settings settings, Tasks tasks) {
        return vectors(problem, settings, tasks, i -> terms.get(i).pattern.touchedCount())
                + tasks.sum(i -> {
                    Term term = terms.get(i);
                    return term.pattern.identityFactor().isPresent()
                            ? 0
                            : (double) Double.BYTES * VECTORS_PER_VARIABLE * term.block.size() + term.pattern.bytes();
                });
    }

    private static double vectors(Problem problem, Settings settings, Tasks tasks, IntUnaryOperator touchedRows) {
        int history = settings.acceleration()
                ? HistorySize.slots(problem.rows() + (long) tasks.sum(touchedRows::applyAsInt))
                : 0;
        int tests = settings.stoppingRule().isEmpty() ? TEST_VECTORS : 0;
        double entries = (double) (VECTORS_PER_ROW + history + tests) * problem.rows();
        // Acceleration may leave out the x-group.
        entries += tasks.sum(i -> (VECTORS_PER_IMAGE + (i < problem.p() ? 0.0 : history)) * touchedRows.applyAsInt(i)
                + ((settings.ergodicAverage() ? 3.0 : 1.0) + tests)
                        * problem.blocks().get(i).size());
        return Double.BYTES * entries;
    }
}
