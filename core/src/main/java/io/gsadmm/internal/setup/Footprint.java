package io.gsadmm.internal.setup;

import io.gsadmm.Problem;
import io.gsadmm.Settings;
import java.util.List;

/** The memory of a solve's vectors and copies of maps, from the sizes alone. Functions may need more of their own. */
final class Footprint {
    /** The right-hand side, the pull, the multiplier at two points, and the result. */
    private static final int VECTORS_PER_ROW = 5;
    /** The state at two points, and the target. */
    private static final int VECTORS_PER_IMAGE = 3;
    /** What a solver keeps for a map other than an identity. */
    private static final int VECTORS_PER_VARIABLE = 5;
    /** Acceleration's 18 vectors in single precision. */
    private static final int HISTORY = 9;

    private Footprint() {}

    static double bytes(Problem problem, List<Term> terms, Settings settings) {
        int history = settings.acceleration() ? HISTORY : 0;
        double entries = (double) (VECTORS_PER_ROW + history) * problem.rows();
        double maps = 0;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            // Acceleration may leave out the x-group.
            entries += (VECTORS_PER_IMAGE + (i < problem.p() ? 0.0 : history)) * term.pattern.touchedCount();
            entries += (settings.ergodicAverage() ? 3.0 : 1.0) * term.block.size();
            if (term.pattern.identityFactor().isEmpty()) {
                entries += (double) VECTORS_PER_VARIABLE * term.block.size();
                maps += term.pattern.bytes();
            }
        }
        return Double.BYTES * entries + maps;
    }
}
