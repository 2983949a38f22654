package io.gsadmm.internal.function;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** A parameter with a value for each entry of x: one number for all of them, or an array. Immutable. */
public final class Entries {
    private final String name;
    private final double[] values;
    private final boolean uniform;

    private Entries(String name, double[] values, boolean uniform) {
        this.name = name;
        this.values = values;
        this.uniform = uniform;
    }

    public static Entries all(String name, double value) {
        return new Entries(name, new double[] {value}, true);
    }

    public static Entries each(String name, double[] values) {
        Require.that(values.length > 0, "%s is empty", name);
        return new Entries(name, values.clone(), false);
    }

    double at(int i) {
        return values[uniform ? 0 : i];
    }

    /** Adds a multiple of its values to x. */
    void addTo(double factor, double[] x) {
        if (!uniform) {
            Vectors.addMultiple(factor, values, x, x.length);
        } else if (values[0] != 0) {
            for (int i = 0; i < x.length; i++) {
                x[i] += factor * values[0];
            }
        }
    }

    boolean uniform() {
        return uniform;
    }

    OptionalInt size() {
        return uniform ? OptionalInt.empty() : OptionalInt.of(values.length);
    }

    /** The size that this parameter and something else that takes x have in common. */
    OptionalInt sizeWith(OptionalInt other) {
        other.ifPresent(size -> Require.that(
                uniform || size == values.length, "%s must have %d entries, but has %d", name, size, values.length));
        return uniform ? other : size();
    }

    String name(int i) {
        return uniform ? name : name + "[" + i + "]";
    }

    Entries require(DoublePredicate test, String demand) {
        for (int i = 0; i < values.length; i++) {
            if (!test.test(values[i])) {
                throw Require.refusal("%s must be %s, but is %s", name(i), demand, values[i]);
            }
        }
        return this;
    }

    Entries finite() {
        return require(Double::isFinite, "finite");
    }

    Entries nonNegative() {
        return require(value -> value >= 0 && Double.isFinite(value), "finite and not negative");
    }

    Entries map(DoubleUnaryOperator change) {
        return new Entries(name, Arrays.stream(values).map(change).toArray(), uniform);
    }
}
