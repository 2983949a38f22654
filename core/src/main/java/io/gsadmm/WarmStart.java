package io.gsadmm;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.HandedOver;
import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A point to start from: every block, the multiplier and perhaps the penalty. Immutable; arrays are copies. */
public final class WarmStart {
    private final List<double[]> blocks;
    private final double[] multiplier;
    private final OptionalDouble beta;

    private WarmStart(List<double[]> blocks, double[] multiplier, OptionalDouble beta) {
        this.blocks = blocks;
        this.multiplier = multiplier;
        this.beta = beta;
    }

    /**
     * Makes a point.
     *
     * @param blocks the variables, in the order of {@link Problem#blocks()}
     * @param multiplier one entry for each row
     * @return the point
     * @throws IllegalArgumentException if an entry is not finite
     */
    public static WarmStart of(List<double[]> blocks, double[] multiplier) {
        if (blocks instanceof HandedOver) {
            return new WarmStart(blocks, multiplier, OptionalDouble.empty());
        }
        List<double[]> copies = new ArrayList<>();
        for (double[] block : blocks) {
            double[] copy = block.clone();
            // Only a block that fails needs its name.
            copies.add(
                    Double.isFinite(Vectors.dot(copy, copy, copy.length))
                            ? copy
                            : Require.finite("blocks[" + copies.size() + "]", copy));
        }
        return new WarmStart(copies, Require.finite("multiplier", multiplier.clone()), OptionalDouble.empty());
    }

    /**
     * Adds the penalty to start with. {@link Settings#withBeta} overrides it.
     *
     * @param beta a positive number
     * @return the changed copy
     */
    public WarmStart withBeta(double beta) {
        return new WarmStart(blocks, multiplier, OptionalDouble.of(Require.positive("beta", beta)));
    }

    /** {@return the number of blocks} */
    public int blockCount() {
        return blocks.size();
    }

    /**
     * Returns a block's variables.
     *
     * @param index its position, from 0
     * @return the variables
     */
    public double[] block(int index) {
        return blocks.get(index).clone();
    }

    /** {@return the multiplier} */
    public double[] multiplier() {
        return multiplier.clone();
    }

    /** {@return the penalty, if the point has one} */
    public OptionalDouble beta() {
        return beta;
    }
}
