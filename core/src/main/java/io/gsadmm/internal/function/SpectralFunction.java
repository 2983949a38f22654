package io.gsadmm.internal.function;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * {@code <C, X> + h(X)} on {@linkplain Packed packed} matrices, where h depends on the eigenvalues of X alone. Its prox
 * keeps the eigenvectors of V - step C, and is computed by one decomposition in double precision.
 */
public final class SpectralFunction implements ConvexFunction {
    /** An eigenvalue this far below 0, relative to the largest, is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Kind kind;
    private final int order;
    private final double[] c;
    private final @Nullable SolveContext context;

    private enum Kind {
        LOG_DET,
        PSD_CONE
    }

    private SpectralFunction(Kind kind, int order, double[] c, @Nullable SolveContext context) {
        this.kind = kind;
        this.order = order;
        this.c = c;
        this.context = context;
    }

    /** {@code <C, X> - logdet X}. The packed C is shared, not copied. */
    public static SpectralFunction negativeLogDet(int order, double[] c) {
        return new SpectralFunction(Kind.LOG_DET, order, c, null);
    }

    /** {@code <C, X>} on the positive semidefinite cone. The packed C is shared, not copied. */
    public static SpectralFunction psdCone(int order, double[] c) {
        return new SpectralFunction(Kind.PSD_CONE, order, c, null);
    }

    /** The positive root of x - step / x = m, in the form that does not cancel. */
    public static double logDetRoot(double m, double step) {
        double root = Math.sqrt(m * m + 4 * step);
        return m > 0 ? (m + root) / 2 : 2 * step / (root - m);
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(c.length);
    }

    @Override
    public ConvexFunction bind(SolveContext solve) {
        return new SpectralFunction(kind, order, c, solve);
    }

    @Override
    public double value(double[] x) {
        double[] h = new double[1];
        withWorkspace(workspace -> {
            if (kind == Kind.LOG_DET) {
                h[0] = -workspace.logDeterminant(x, 0, x);
            } else {
                double[] slack = Packed.diagonal(order, i -> ROUNDING * Vectors.norm(x) + Double.MIN_NORMAL);
                h[0] = Double.isFinite(workspace.logDeterminant(x, 1, slack)) ? 0 : Double.POSITIVE_INFINITY;
            }
        });
        return Vectors.dot(c, x, c.length) + h[0];
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        DoubleUnaryOperator g = kind == Kind.LOG_DET ? m -> logDetRoot(m, step) : m -> Math.max(m, 0);
        withWorkspace(workspace -> workspace.apply(v, -step, c, g, out));
    }

    private void withWorkspace(Consumer<EigenWorkspace> work) {
        if (context != null) {
            context.withScratch(new EigenWorkspace.Kind(context.backend(), order), work);
            return;
        }
        try (EigenWorkspace workspace = new EigenWorkspace.Kind(Backend.AUTO, order).get()) {
            work.accept(workspace);
        }
    }
}
