package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import java.util.Optional;

/** Recognises a quadratic function, also inside the wrappers that leave it quadratic. */
public final class QuadraticForms {
    private QuadraticForms() {}

    public static Optional<QuadraticForm> of(ConvexFunction f, int size) {
        if (f instanceof Wrapped<?> outer) {
            return of(outer.inner, size)
                    .map(form -> form.times(outer.factor)
                            .shifted(Vectors.of(size, outer.offset::at))
                            .plus(Vectors.of(size, outer.q::at)));
        }
        return f instanceof Quadratic quadratic ? Optional.of(quadratic.form(size)) : Optional.empty();
    }

    /** Whether the function is a quadratic that is convex only but for rounding. */
    public static boolean dented(ConvexFunction f) {
        return f instanceof Wrapped<?> outer ? dented(outer.inner) : f instanceof CoupledQuadratic p && p.dented;
    }
}
