package io.gsadmm.function;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.catalogue.Entries;
import io.gsadmm.internal.catalogue.L1Norm;
import org.apache.commons.math3.linear.RealVector;

/**
 * The catalogue of convex functions; {@link Sets} has the constraint sets, the box among them. Every factory copies its
 * arguments, and throws {@link IllegalArgumentException} for one that is out of range or not finite.
 */
public final class Functions {
    private Functions() {}

    /**
     * {@return the function <code>weight * sum |x_i|</code>}
     *
     * @param weight not negative
     */
    public static SeparableFunction l1(double weight) {
        return new L1Norm(Entries.all("weight", weight));
    }

    /**
     * {@return the function <code>sum weights_i |x_i|</code>}
     *
     * @param weights one for each variable, not negative
     */
    public static SeparableFunction l1(double[] weights) {
        return new L1Norm(Entries.each("weights", weights));
    }

    /**
     * {@return the function <code>sum weights_i |x_i|</code>}
     *
     * @param weights one for each variable, not negative
     */
    public static SeparableFunction l1(RealVector weights) {
        return l1(weights.toArray());
    }
}
