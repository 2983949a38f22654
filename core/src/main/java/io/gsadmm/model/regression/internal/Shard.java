package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import java.util.Arrays;

/**
 * Some rows of the data, with their share of the mean loss. Each method's result depends on its arguments alone, to the
 * bit, so a call may be repeated on a rebuilt shard; factorisations are only cached. For one thread at a time. It holds
 * no native memory.
 */
public interface Shard {
    /** Standardises a copy of the rows, of which there must be at least one. */
    static Shard of(double[][] features, double[] response, Standardisation units, Backend backend) {
        double[][] rows = Arrays.stream(features).map(units::row).toArray(double[][]::new);
        double[] y = Arrays.stream(response).map(units::response).toArray();
        return ofStandardised(rows, y, units, backend);
    }

    /** Shares rows and responses that are in the given units already. */
    static Shard ofStandardised(double[][] rows, double[] y, Standardisation units, Backend backend) {
        return units.logistic()
                ? new LogisticShard(rows, y, units.rows(), backend)
                : new SquaredShard(rows, y, units.rows(), backend);
    }

    /**
     * Minimises the share of the loss plus {@code (weight / 2) |x - target|^2}.
     *
     * @param memory what the previous step returned, or for the first the starting point or an empty array
     * @return the minimiser, followed by at most as many entries again that the next step wants back
     */
    double[] step(double[] target, double weight, double[] memory);

    /** This shard's part of the certificate for the consensus w. */
    Evidence evidence(double[] w);
}
