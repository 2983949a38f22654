package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.arguments.Require;
import java.util.OptionalInt;

/** A separable function on a box. In one dimension, the prox of the sum is the function's prox, clipped. */
public final class Restricted implements SeparableFunction {
    final SeparableFunction inner;
    final Box box;
    private final OptionalInt size;

    private Restricted(ConvexFunction function, Box box, OptionalInt size) {
        if (!(function instanceof SeparableFunction separable)) {
            throw Require.refusal("only a separable function can be restricted to a box; give the box its own block");
        }
        this.inner = separable;
        this.box = box;
        this.size = size;
    }

    public static SeparableFunction of(ConvexFunction f, Entries lower, Entries upper) {
        Restricted restricted = new Restricted(f, new Box(lower, upper), upper.sizeWith(lower.sizeWith(f.size())));
        for (int i = 0; i < restricted.size.orElse(1); i++) {
            if (restricted.value(i, restricted.prox(i, 0, 1)) == Double.POSITIVE_INFINITY) {
                throw Require.refusal(
                        "the function is infinite everywhere from %s = %s to %s = %s",
                        lower.name(i), lower.at(i), upper.name(i), upper.at(i));
            }
        }
        return restricted;
    }

    @Override
    public double value(int i, double x) {
        return box.value(i, x) + inner.value(i, box.prox(i, x, 1));
    }

    @Override
    public double prox(int i, double v, double step) {
        return box.prox(i, inner.prox(i, v, step), step);
    }

    @Override
    public OptionalInt size() {
        return size;
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return new Restricted(inner.bind(context), box, size);
    }
}
