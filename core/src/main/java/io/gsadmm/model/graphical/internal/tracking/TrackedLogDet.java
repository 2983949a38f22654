package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Columns;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Stripes;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * {@code <C, X> - logdet X} for one block of one solve, with an inexact prox that follows a converging sequence. Its
 * error is a fraction of the step, and the errors are summable. It decomposes only when neither a {@link RationalRoot}
 * nor an {@link Eigenbasis} update gets there for less, and it works in single precision while that is far more
 * accurate than the tolerance.
 */
public final class TrackedLogDet implements ConvexFunction {
    private static final double FRACTION = 0.1;

    /** The error of call k is at most this over k^2. */
    private static final double BUDGET = 30;

    /** How far the whole matrix may exceed the error that its probed columns allowed. */
    private static final double SURPRISE = 3;

    /** The error of a series, however long the step. */
    private static final double ROUGHEST = 0.01;

    /** The entries of the argument from which its step is estimated. */
    private static final int SAMPLES = 4096;

    private final int n;
    private final double[] c;
    private final SolveContext context;
    private final Tiles tiles;
    private final Rounding rounding;
    private final RationalRoot root;
    private final double[] samples;
    private @Nullable Eigenbasis basis;
    private boolean basisIsRecent;
    private double typical = 1;
    private Precision basisPrecision = Precision.SINGLE;
    private double lastStep;
    private double lastPenalty;
    private double amplification;
    private int calls;

    /** The packed C is shared, not copied. */
    public TrackedLogDet(int n, double[] c, Settings settings, SolveContext context) {
        this.n = n;
        this.c = c;
        this.context = context;
        tiles = new Tiles(context);
        rounding = new Rounding(settings.tolerance());
        // A warm start may be the answer already.
        lastStep = settings.warmStart().isPresent() ? Math.sqrt(settings.tolerance()) / FRACTION : 1;
        root = new RationalRoot(n, c, tiles);
        samples = new double[Math.min(SAMPLES, c.length)];
    }

    @Override
    public double value(double[] x) {
        double log = EigenWorkspace.borrow(
                context, n, workspace -> tiles.triangles().logDeterminant(x, 0, x, workspace.square(0)));
        return Stripes.sum(context, c.length, (from, to) -> Vectors.dot(c, x, from, to)) - log;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        calls++;
        // A new penalty moves the argument, but not X.
        double moved = relativeStep(v, step);
        lastStep = step == lastPenalty ? moved : lastStep;
        lastPenalty = step;
        rounding.run(
                precision -> {
                    context.withScratch(
                            new EigenWorkspace.Kind(context.backend(), n, precision),
                            workspace -> find(v, step, precision, workspace, out));
                    return amplification;
                },
                lastStep);
        typical = Vectors.sum(Vectors.of(n, i -> Packed.get(out, i, i))) / n;
    }

    /** About how far X moves, relative to itself and in the root mean square. */
    private double relativeStep(double[] v, double t) {
        double squares = 0;
        for (int k = 0; k < samples.length; k++) {
            double entry = v[(int) ((long) k * v.length / samples.length)];
            squares += (entry - samples[k]) * (entry - samples[k]);
            samples[k] = entry;
        }
        return Math.sqrt(squares * v.length / samples.length / n) * typical / (typical * typical + t);
    }

    private void find(double[] v, double t, Precision precision, EigenWorkspace workspace, double[] out) {
        Columns m = (j, column) -> Packed.wholeColumn(v, -t, c, j, column);
        if (basis != null && basisIsRecent && basisPrecision == precision) {
            tiles.fill(m, workspace.square(0));
            if (update(basis, workspace, t, out)) {
                return;
            }
        }
        OptionalDouble found = root.apply(v, t, Math.min(ROUGHEST, allowed() / SURPRISE), workspace, out);
        basisIsRecent = found.isEmpty();
        if (found.isPresent()) {
            amplification = found.getAsDouble();
            return;
        }
        if (basis == null || basisPrecision != precision) {
            basis = context.closeAtEnd(new Eigenbasis(n, precision, tiles));
            basisPrecision = precision;
        }
        tiles.fill(m, workspace.square(0));
        amplification = basis.decompose(workspace, t, out);
        root.note(basis.largest());
    }

    private double allowed() {
        return Math.min(FRACTION * Math.min(lastStep, 1), BUDGET / ((double) calls * calls));
    }

    private boolean update(Eigenbasis known, EigenWorkspace workspace, double step, double[] out) {
        Eigenbasis.Forecast forecast = known.forecast(workspace, step);
        lastStep = forecast.step();
        return forecast.error() <= allowed() && known.update(workspace, step, SURPRISE * allowed(), out);
    }
}
