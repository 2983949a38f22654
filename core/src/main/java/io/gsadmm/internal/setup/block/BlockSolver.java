package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Domains;
import io.gsadmm.linear.LinearMap;
import java.util.Optional;

/**
 * One block during one solve. One thread at a time uses it.
 *
 * <p>All that the next iteration depends on is in the block's <em>state</em>, an array that the engine owns and may
 * extrapolate. It begins with the block's image on {@link #rows()}, divided by {@link #factor()}; so under a multiple
 * of the identity the state is x itself, and no image is stored. A solver may append entries of its own.
 */
public interface BlockSolver {
    RowSet rows();

    /** The block's matrix in the scaled problem, on {@link #rows()}. It takes variables in the problem's own units. */
    LinearMap map();

    /** The positive number that turns a variable into the units of the scaled rows: the length of its column. */
    double unit(int variable);

    /** The image A x is this times the start of the state. */
    default double factor() {
        return 1;
    }

    default int stateSize() {
        return rows().size();
    }

    /** Whether {@link #solve} depends on the previous state even when sigma is 0, as a linearised step does. */
    default boolean hasProximalTerm() {
        return false;
    }

    /** Writes the state of the point x, which is in the problem's own units. */
    void load(double[] x, double[] state);

    /** Minimises {@code f(x) + (weight / 2) |A x / factor - target|^2}, and writes its state to {@code next}. */
    void solve(double[] target, double weight, double[] previous, double[] next);

    /** The variables, in the problem's own units, of the state that was last written. Not to be changed. */
    double[] variables(double[] state);

    /** The function's value at variables in the problem's own units. */
    double value(double[] x);

    /** How much the function grows from the last {@link #variables} to another point, which may be very far off. */
    default double rise(double[] x, double[] to) {
        return value(to) - value(x);
    }

    /** The function, bound to this solve, if the solver uses its prox. */
    default Optional<ConvexFunction> function() {
        return Optional.empty();
    }

    /** The nearest point at which the function is finite. A solver that cannot tell returns {@code x}. */
    default double[] nearestInDomain(double[] x) {
        return function().map(f -> Domains.nearest(f, x)).orElse(x);
    }

    /** Writes the subgradient that the last {@link #solve} found, and the size of its terms. */
    void subgradient(double[] target, double weight, double[] state, double[] out, double[] terms);

    /** A' multiplier. */
    default double[] price(double[] multiplier) {
        double[] price = new double[map().columns()];
        map().applyTranspose(rows().gather(multiplier), price);
        return price;
    }

    /** The squared distance between {@link #subgradient} and {@link #price}. */
    default double squaredDualResidual(double[] multiplier, double[] target, double weight, double[] state) {
        double[] price = price(multiplier);
        double[] subgradient = new double[price.length];
        subgradient(target, weight, state, subgradient, new double[price.length]);
        return Vectors.squaredDistance(subgradient, price, 0, price.length);
    }

    /**
     * Multiplies each of its rows by a number. They are all equal unless the method allows otherwise. The state must
     * then be loaded again.
     */
    void scaleRows(double[] factors);

    /** About how many multiplications one {@link #solve} takes, beyond sweeps over vectors. */
    default double stepWork() {
        return 0;
    }

    /** About how many multiplications {@link #scaleRows} causes. */
    default double rescaleWork() {
        return 0;
    }

    /** The memory that the solver has yet to allocate, beyond vectors. */
    default double bytes() {
        return 0;
    }
}
