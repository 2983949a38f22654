package io.gsadmm.model.rpca;

import io.gsadmm.Outcome;
import java.util.Arrays;

/**
 * A matrix split into its parts, each of the matrix's shape and in its units. Immutable; arrays are copies. The library
 * implements it, and may add methods.
 */
public interface RobustPcaFit extends Outcome {
    /** {@return L, which also fills in the missing entries} */
    double[][] lowRank();

    /** {@return the outliers S, with exact zeros, and 0 at missing entries} */
    double[][] sparse();

    /** {@return the dense noise N; 0 at missing entries, and everywhere for a model without noise} */
    double[][] noise();

    /**
     * Counts the outliers. With noise, S also holds the larger draws of the noise, so only entries count at which M - L
     * exceeds {@code noise sqrt(2 ln k)}, about the largest of k normal draws.
     *
     * @return the number of outliers
     */
    default long outliers() {
        return Arrays.stream(sparse())
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value != 0)
                .count();
    }

    /** {@return the rank of L} */
    int rank();

    /** {@return the singular values of L that are not 0, largest first} */
    double[] singularValues();

    /** {@return the weight on the outliers that was used} */
    double lambda();

    /** {@return a proven bound on how far the objective is above the optimum} */
    double dualityGap();
}
