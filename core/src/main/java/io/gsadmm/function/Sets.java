package io.gsadmm.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.function.AffineSet;
import io.gsadmm.internal.function.Box;
import io.gsadmm.internal.function.BoxWithSum;
import io.gsadmm.internal.function.Entries;
import io.gsadmm.internal.function.L1Ball;
import io.gsadmm.internal.function.L2Ball;
import io.gsadmm.internal.function.SecondOrderCone;
import io.gsadmm.internal.function.Simplex;
import io.gsadmm.linear.LinearMap;
import org.apache.commons.math3.linear.RealVector;

/**
 * The catalogue of constraint sets, each as the function that is 0 on the set and infinite off it. A point counts as on
 * the set if it misses by at most 1e-9 times (1 + the size of the bound), which covers rounding. Every factory copies
 * its arguments, and throws {@link IllegalArgumentException} for one that is out of range or leaves the set empty.
 */
public final class Sets {
    private Sets() {}

    /**
     * {@return the set <code>lower &le; x_i &le; upper</code>}
     *
     * @param lower the bound, or negative infinity for none
     * @param upper the bound, or positive infinity for none
     */
    public static SeparableFunction box(double lower, double upper) {
        return new Box(Entries.all("lower", lower), Entries.all("upper", upper));
    }

    /**
     * {@return the set <code>lower_i &le; x_i &le; upper_i</code>}
     *
     * @param lower a bound for each variable, or negative infinity for none
     * @param upper a bound for each variable, or positive infinity for none
     */
    public static SeparableFunction box(double[] lower, double[] upper) {
        return new Box(Entries.each("lower", lower), Entries.each("upper", upper));
    }

    /**
     * {@return the set <code>lower_i &le; x_i &le; upper_i</code>}
     *
     * @param lower a bound for each variable, or negative infinity for none
     * @param upper a bound for each variable, or positive infinity for none
     */
    public static SeparableFunction box(RealVector lower, RealVector upper) {
        return box(lower.toArray(), upper.toArray());
    }

    /** {@return the set <code>x_i &ge; 0</code>} */
    public static SeparableFunction nonNegative() {
        return box(0, Double.POSITIVE_INFINITY);
    }

    /**
     * {@return the set <code>|x|_2 &le; radius</code>}
     *
     * @param radius not negative
     */
    public static ConvexFunction l2Ball(double radius) {
        return new L2Ball(radius);
    }

    /**
     * {@return the set <code>|x|_1 &le; radius</code>}
     *
     * @param radius not negative
     */
    public static ConvexFunction l1Ball(double radius) {
        return new L1Ball(radius);
    }

    /**
     * {@return the set <code>x_i &ge; 0, sum x_i = total</code>}
     *
     * @param total not negative; 1 for probabilities
     */
    public static ConvexFunction simplex(double total) {
        return new Simplex(total);
    }

    /** {@return the set <code>|(x_1, x_2, ...)|_2 &le; x_0</code>} */
    public static ConvexFunction secondOrderCone() {
        return new SecondOrderCone();
    }

    /**
     * {@return the set <code>lower_i &le; x_i &le; upper_i, sum x_i = total</code>}
     *
     * @param lower the smallest values, perhaps negative infinity
     * @param upper the largest values, perhaps positive infinity
     * @param total the sum
     */
    public static ConvexFunction boxWithSum(double[] lower, double[] upper, double total) {
        return new BoxWithSum(lower, upper, total);
    }

    /**
     * {@return the set <code>A x = b</code>} It stores a dense basis of the rows.
     *
     * @param a a matrix that lists its entries; rows may depend on one another
     * @param b an entry for each row
     */
    public static ConvexFunction affine(LinearMap a, double[] b) {
        return new AffineSet(a, b);
    }

    /**
     * {@return the set <code>lower &le; A x &le; upper</code>} See {@link Wrappers#subjectTo} for its cost.
     *
     * @param a a matrix that lists its entries
     * @param lower for each row, perhaps negative infinity
     * @param upper for each row, perhaps positive infinity
     */
    public static ConvexFunction polyhedron(LinearMap a, double[] lower, double[] upper) {
        return Wrappers.subjectTo(Functions.zero(), a, lower, upper);
    }
}
