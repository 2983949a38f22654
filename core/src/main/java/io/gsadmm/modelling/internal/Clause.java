package io.gsadmm.modelling.internal;

import io.gsadmm.ConvexFunction;
import io.gsadmm.function.Wrappers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.Box;
import io.gsadmm.internal.function.Entries;
import io.gsadmm.internal.function.QuadraticForms;
import java.util.Optional;

/**
 * One line of a model, about the expression {@code linear x + offset}: a term of the objective, membership of a set, or
 * bounds. Nothing in it is to be changed.
 *
 * @param lower the least values of the expression; empty, like {@code upper}, beside a function
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record Clause(
        Kind kind, Linear linear, double[] offset, Optional<ConvexFunction> function, double[] lower, double[] upper) {
    /** What a clause says. */
    public enum Kind {
        TERM,
        SET,
        EQUAL,
        AT_MOST,
        AT_LEAST,
        BETWEEN
    }

    public static Clause of(Kind kind, Linear linear, double[] offset, ConvexFunction function) {
        return new Clause(kind, linear, offset, Optional.of(function), new double[0], new double[0]);
    }

    /** Checks and copies the bounds. */
    public static Clause of(Kind kind, Linear linear, double[] offset, double[] lower, double[] upper) {
        Require.that(
                kind != Kind.EQUAL || Vectors.largest(lower) < Box.NO_BOUND,
                "an equation needs finite values below 1e20");
        Box box = new Box(Entries.each("lower", lower), Entries.each("upper", upper));
        return new Clause(
                kind,
                linear,
                offset,
                Optional.empty(),
                Vectors.of(lower.length, box::lower),
                Vectors.of(lower.length, box::upper));
    }

    /** An equation or an inequality with one side. */
    public static Clause of(Kind kind, Linear linear, double[] offset, double[] side) {
        double[] lower = kind == Kind.AT_MOST ? Vectors.of(side.length, i -> Double.NEGATIVE_INFINITY) : side;
        double[] upper = kind == Kind.AT_LEAST ? Vectors.of(side.length, i -> Double.POSITIVE_INFINITY) : side;
        return of(kind, linear, offset, lower, upper);
    }

    /** Membership of a box as bounds, which combine with more. */
    public Clause simplified() {
        return function.orElse(null) instanceof Box box
                ? of(Kind.BETWEEN, linear, offset, Vectors.of(size(), box::lower), Vectors.of(size(), box::upper))
                : this;
    }

    public int size() {
        return offset.length;
    }

    boolean bounds() {
        return function.isEmpty();
    }

    /** The function, of {@code linear x}. */
    ConvexFunction shifted() {
        ConvexFunction f = function.orElseThrow();
        return Vectors.largest(offset) == 0 ? f : Wrappers.shift(f, Vectors.of(offset.length, i -> -offset[i]));
    }

    /** The form of a quadratic term, of {@code linear x}. */
    Optional<QuadraticForm> quadratic() {
        return bounds() ? Optional.empty() : QuadraticForms.of(shifted(), size());
    }

    /** The least value of a row of {@code linear x}. */
    double least(int row) {
        return Linear.add(lower[row], -offset[row]);
    }

    double most(int row) {
        return Linear.add(upper[row], -offset[row]);
    }
}
