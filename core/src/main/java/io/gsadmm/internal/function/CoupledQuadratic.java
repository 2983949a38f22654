package io.gsadmm.internal.function;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.algebra.system.Minimiser;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** A quadratic whose P is not diagonal. */
final class CoupledQuadratic implements Quadratic, Structured {
    private static final double PROX_ACCURACY = 1e-13;

    private final Curvature p;
    private final double[] q;
    /** Whether P has a negative eigenvalue of the size of rounding. */
    final boolean dented;

    private final ToDoubleFunction<double[]> value;

    /** The value is given apart, since least squares has a formula for it that does not cancel. */
    CoupledQuadratic(Curvature p, double[] q, boolean dented, ToDoubleFunction<double[]> value) {
        this.dented = dented;
        this.p = p;
        this.q = q;
        this.value = value;
    }

    @Override
    public double value(double[] x) {
        return value.applyAsDouble(x);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        new Bound(Backend.COMMONS_MATH).prox(v, step, out);
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(q.length);
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return new Bound(context.backend());
    }

    @Override
    public QuadraticForm form(int size) {
        return new QuadraticForm(p, q);
    }

    /** Keeps the factorisation from one prox to the next. */
    private final class Bound implements ConvexFunction {
        private final Minimiser minimiser;

        Bound(Backend backend) {
            Curvature identity = new Curvature.Diagonal(Vectors.of(q.length, j -> 1));
            minimiser = new Minimiser(form(q.length), identity, backend);
        }

        @Override
        public double value(double[] x) {
            return CoupledQuadratic.this.value(x);
        }

        @Override
        public void prox(double[] v, double step, double[] out) {
            double[] x = minimiser.x();
            minimiser.step(Vectors.of(x.length, j -> v[j] - x[j]), 1 / step, PROX_ACCURACY);
            System.arraycopy(x, 0, out, 0, x.length);
        }

        @Override
        public OptionalInt size() {
            return CoupledQuadratic.this.size();
        }
    }

    @Override
    public Structure structure(int variables) {
        return new Structure(i -> Pieces.smooth(q[i], 0), Optional.of(p), Optional.empty());
    }
}
