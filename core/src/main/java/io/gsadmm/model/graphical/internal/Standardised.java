package io.gsadmm.model.graphical.internal;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.CallingThread;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The data of one graphical model in the variables D X D, which is the same problem exactly: C becomes C / (d_i d_j),
 * an l1 weight W becomes W / (d_i d_j), and the trace weight mu becomes mu / d_i^2. {@link Scales} chooses D.
 */
public final class Standardised {
    public final int n;
    /** The packed covariance. */
    public final double[] c;
    /** The packed l1 weights, so that the penalty is the sum of w[k] |s[k]| over a packed S. */
    public final double[] w;
    /** The trace weight of each variable. */
    public final double[] mu;

    private final double[] d;
    private final double[] inverse;

    /** The diagonal d of D is shared, not copied. */
    public Standardised(double[][] covariance, Packed.Entries weights, double mu, double[] d, Workers workers) {
        n = covariance.length;
        this.d = d;
        inverse = new double[n];
        Arrays.setAll(inverse, i -> 1 / d[i]);
        double[][] both = Stripes.zeros(workers, 2, Packed.size(n));
        c = both[0];
        w = both[1];
        forEachColumn(workers, j -> {
            Packed.packColumn((i, column) -> covariance[column][i], j, c);
            Packed.scaleColumn(c, inverse, j);
            Packed.packColumn(weights, j, w);
            Packed.scaleColumn(w, inverse, j);
        });
        this.mu = new double[n];
        Arrays.setAll(this.mu, i -> mu * inverse[i] * inverse[i]);
    }

    /** Multiplies entry (i, j) by d_i d_j in place: X, S or L into these units, or a multiplier out of them. */
    public double[] timesScale(double[] packed) {
        return Packed.congruence(packed, d);
    }

    /** Divides entry (i, j) by d_i d_j in place: X, S or L out of these units, or a multiplier into them. */
    public double[] overScale(double[] packed) {
        return Packed.congruence(packed, inverse);
    }

    /** The same on several threads. */
    public double[] overScale(double[] packed, Workers workers) {
        forEachColumn(workers, j -> Packed.scaleColumn(packed, inverse, j));
        return packed;
    }

    /**
     * Clips a multiplier in these units to the weights, in place. The optimal one lies within them, so one from other
     * penalties can only come closer to it.
     */
    public double[] clip(double[] multiplier, Workers workers) {
        Stripes.forEach(workers, w.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                multiplier[k] = Math.max(-w[k], Math.min(w[k], multiplier[k]));
            }
        });
        return multiplier;
    }

    /** The same on the calling thread. */
    public double[] clip(double[] multiplier) {
        return clip(multiplier, CallingThread.ALONE);
    }

    private void forEachColumn(Workers workers, IntConsumer work) {
        Stripes.forEach(
                workers,
                n,
                Stripes.columns(n),
                (from, to) -> IntStream.range(from, to).forEach(work));
    }

    public double scale(int i) {
        return d[i];
    }

    /** The original objective minus the standardised one. */
    public double objectiveShift() {
        return 2 * Arrays.stream(d).map(Math::log).sum();
    }
}
