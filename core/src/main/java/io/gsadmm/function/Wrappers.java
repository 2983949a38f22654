package io.gsadmm.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.function.Entries;
import io.gsadmm.internal.function.Restricted;
import io.gsadmm.internal.function.SmallProgram;
import io.gsadmm.internal.function.Wrapped;
import io.gsadmm.linear.LinearMap;
import org.apache.commons.math3.linear.RealVector;

/**
 * Functions made from other functions, yours included. A wrapped {@link SeparableFunction} is still one. Every factory
 * copies its arrays, and throws {@link IllegalArgumentException} for an argument that is out of range or of the wrong
 * length.
 */
public final class Wrappers {
    private Wrappers() {}

    /**
     * {@return the function <code>factor * f(x)</code>}
     *
     * @param f the function
     * @param factor positive
     */
    public static ConvexFunction scale(ConvexFunction f, double factor) {
        return Wrapped.scaled(f, factor);
    }

    /**
     * {@return the function <code>f(x - offset)</code>}
     *
     * @param f the function
     * @param offset the same for each variable
     */
    public static ConvexFunction shift(ConvexFunction f, double offset) {
        return Wrapped.shifted(f, Entries.all("offset", offset));
    }

    /**
     * {@return the function <code>f(x - offset)</code>}
     *
     * @param f the function
     * @param offset one for each variable
     */
    public static ConvexFunction shift(ConvexFunction f, double[] offset) {
        return Wrapped.shifted(f, Entries.each("offset", offset));
    }

    /**
     * {@return the function <code>f(x - offset)</code>}
     *
     * @param f the function
     * @param offset one for each variable
     */
    public static ConvexFunction shift(ConvexFunction f, RealVector offset) {
        return shift(f, offset.toArray());
    }

    /**
     * {@return the function <code>f(x) + q * sum x_i</code>}
     *
     * @param f the function
     * @param q the cost of each variable
     */
    public static ConvexFunction plusLinear(ConvexFunction f, double q) {
        return Wrapped.plusLinear(f, Entries.all("q", q));
    }

    /**
     * {@return the function <code>f(x) + q'x</code>}
     *
     * @param f the function
     * @param q a cost for each variable
     */
    public static ConvexFunction plusLinear(ConvexFunction f, double[] q) {
        return Wrapped.plusLinear(f, Entries.each("q", q));
    }

    /**
     * {@return the function <code>f(x) + q'x</code>}
     *
     * @param f the function
     * @param q a cost for each variable
     */
    public static ConvexFunction plusLinear(ConvexFunction f, RealVector q) {
        return plusLinear(f, q.toArray());
    }

    /**
     * {@return f where <code>lower &le; x_i &le; upper</code>, and infinity elsewhere}
     *
     * @param f a {@link SeparableFunction}
     * @param lower the bound, or negative infinity for none
     * @param upper the bound, or positive infinity for none
     */
    public static SeparableFunction restrict(ConvexFunction f, double lower, double upper) {
        return Restricted.of(f, Entries.all("lower", lower), Entries.all("upper", upper));
    }

    /**
     * {@return f where <code>lower_i &le; x_i &le; upper_i</code>, and infinity elsewhere}
     *
     * @param f a {@link SeparableFunction}
     * @param lower a bound for each variable, or negative infinity for none
     * @param upper a bound for each variable, or positive infinity for none
     */
    public static SeparableFunction restrict(ConvexFunction f, double[] lower, double[] upper) {
        return Restricted.of(f, Entries.each("lower", lower), Entries.each("upper", upper));
    }

    /**
     * {@return f where <code>lower_i &le; x_i &le; upper_i</code>, and infinity elsewhere}
     *
     * @param f a {@link SeparableFunction}
     * @param lower a bound for each variable, or negative infinity for none
     * @param upper a bound for each variable, or positive infinity for none
     */
    public static SeparableFunction restrict(ConvexFunction f, RealVector lower, RealVector upper) {
        return restrict(f, lower.toArray(), upper.toArray());
    }

    /**
     * {@return f where <code>lower &le; A x &le; upper</code>, and infinity elsewhere} That is a small linear or
     * quadratic program as one block. Its prox is exact, by an active-set method that starts from the last answer. A
     * solve keeps two dense matrices of the order of x for it, and x may have 2000 entries at most.
     *
     * @param f a linear or quadratic function of the catalogue, a box, or a wrapper of one of these
     * @param a a matrix that lists its entries
     * @param lower for each row, perhaps negative infinity
     * @param upper for each row, perhaps positive infinity; equal bounds make an equation
     */
    public static ConvexFunction subjectTo(ConvexFunction f, LinearMap a, double[] lower, double[] upper) {
        return new SmallProgram(f, a, Entries.each("lower", lower), Entries.each("upper", upper));
    }
}
