package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import java.util.Optional;

/** Recognises a quadratic function, also inside the wrappers that leave it quadratic. */
public final class QuadraticForms {
    private QuadraticForms() {}

    public static Optional<QuadraticForm> of(ConvexFunction f, int size) {
        if (f instanceof Scaled<?> scaled) {
            return of(scaled.inner, size).map(form -> form.times(scaled.factor));
        }
        if (f instanceof Shifted<?> shifted) {
            return of(shifted.inner, size).map(form -> form.shifted(Vectors.of(size, shifted.offset::at)));
        }
        if (f instanceof PlusLinear<?> sum) {
            return of(sum.inner, size).map(form -> form.plus(Vectors.of(size, sum.q::at)));
        }
        return f instanceof Quadratic quadratic ? Optional.of(quadratic.form(size)) : Optional.empty();
    }
}
