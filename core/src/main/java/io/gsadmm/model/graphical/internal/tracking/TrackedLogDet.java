package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.function.SpectralFunction;
import org.jspecify.annotations.Nullable;

/**
 * {@code <C, X> - logdet X} for one block of one solve, with an inexact prox that follows a converging sequence. It
 * decomposes only when an {@link Eigenbasis} update would err by more than a fraction of the step, and it works in
 * single precision while that is far more accurate than the tolerance. The allowed errors are summable.
 */
public final class TrackedLogDet implements ConvexFunction {
    private static final double FRACTION = 0.1;

    /** The error of call k is at most this over k^2. */
    private static final double BUDGET = 30;

    /** How far the whole matrix may exceed the error that its probed columns allowed. */
    private static final double SURPRISE = 3;

    private final int n;
    private final double[] c;
    private final SolveContext context;
    private final Tiles tiles;
    private final Rounding rounding;
    private @Nullable Eigenbasis basis;
    private Precision basisPrecision = Precision.SINGLE;
    private double lastStep = 1;
    private double amplification;
    private int calls;

    /** The packed C is shared, not copied. The tolerance is that of a duality gap, for each variable. */
    public TrackedLogDet(int n, double[] c, double tolerance, SolveContext context) {
        this.n = n;
        this.c = c;
        this.context = context;
        tiles = new Tiles(context);
        rounding = new Rounding(tolerance);
    }

    @Override
    public double value(double[] x) {
        return SpectralFunction.negativeLogDet(n, c).bind(context).value(x);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        calls++;
        rounding.run(
                precision -> {
                    context.withScratch(new EigenWorkspace.Kind(context.backend(), n, precision), workspace -> {
                        tiles.fill((j, column) -> Packed.wholeColumn(v, -step, c, j, column), workspace.square(0));
                        if (basis == null || basisPrecision != precision) {
                            basis = context.closeAtEnd(new Eigenbasis(n, precision, tiles));
                            basisPrecision = precision;
                        } else if (update(basis, workspace, step, out)) {
                            return;
                        }
                        amplification = basis.decompose(workspace, step, out);
                    });
                    return amplification;
                },
                lastStep);
    }

    private boolean update(Eigenbasis known, EigenWorkspace workspace, double step, double[] out) {
        Eigenbasis.Forecast forecast = known.forecast(workspace, step);
        lastStep = forecast.step();
        double allowed = Math.min(FRACTION * Math.min(lastStep, 1), BUDGET / ((double) calls * calls));
        return forecast.error() <= allowed && known.update(workspace, step, SURPRISE * allowed, out);
    }
}
