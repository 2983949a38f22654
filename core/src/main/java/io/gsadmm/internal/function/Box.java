package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.arguments.Require;
import java.util.OptionalInt;

/** The set {@code lower_i <= x_i <= upper_i}. */
public final class Box implements SeparableFunction, Structured {
    /** Modelling tools write this, or more, for no bound. */
    public static final double NO_BOUND = 1e20;

    private final Entries lower;
    private final Entries upper;
    private final OptionalInt size;

    public Box(Entries lower, Entries upper) {
        this.lower = lower.require(bound -> bound < Double.POSITIVE_INFINITY, "finite or negative infinity")
                .map(bound -> bound <= -NO_BOUND ? Double.NEGATIVE_INFINITY : bound);
        this.upper = upper.require(bound -> bound > Double.NEGATIVE_INFINITY, "finite or positive infinity")
                .map(bound -> bound >= NO_BOUND ? Double.POSITIVE_INFINITY : bound);
        size = upper.sizeWith(lower.size());
        for (int i = 0; i < size.orElse(1); i++) {
            if (lower.at(i) > upper.at(i)) {
                throw Require.refusal(
                        "the box is empty: %s is %s, but %s is %s",
                        lower.name(i), lower.at(i), upper.name(i), upper.at(i));
            }
        }
    }

    /** The smallest value of entry i, perhaps negative infinity. */
    public double lower(int i) {
        return lower.at(i);
    }

    /** The largest value of entry i, perhaps positive infinity. */
    public double upper(int i) {
        return upper.at(i);
    }

    @Override
    public double value(int i, double x) {
        return Indicator.atMost(x, upper.at(i)) + Indicator.atMost(-x, -lower.at(i));
    }

    @Override
    public double prox(int i, double v, double step) {
        return Math.max(lower.at(i), Math.min(upper.at(i), v));
    }

    @Override
    public OptionalInt size() {
        return size;
    }

    @Override
    public Structure structure(int variables) {
        return Structure.separable(i -> Pieces.ZERO).within(this);
    }
}
