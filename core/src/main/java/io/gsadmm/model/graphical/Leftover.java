package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.internal.Refit;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Counts factors by the eigenvalues of S C, for the S of a fit's refit. If the edges are right, those are 1 but for the
 * factors and for sampling noise, whose spread and upper edge are known. The BIC wants a factor to gain n log N, which
 * is several times the most that noise gains, and so it passes over weak factors that stand clear of that edge.
 */
final class Leftover {
    /** The 99.9% point of the Tracy-Widom law, which the largest eigenvalue of real white noise follows. */
    private static final double TRACY_WIDOM = 3.27;

    /** By how many standard deviations the other eigenvalues may spread more than noise does. */
    private static final double DEVIATIONS = 4;

    /** In units of the deviance of all samples. */
    private static final double ACCURACY = 1;

    private final int n;
    private final double count;
    private final int edges;

    /** Ascending. */
    private final double[] values;

    Leftover(double[][] c, long sampleCount, GraphicalFit fit, Backend backend) {
        n = c.length;
        count = sampleCount;
        edges = fit.edges().size();
        double[][] s = fit.sparse();
        double[][] loadings = fit.factors();
        double[][] factors = IntStream.range(0, fit.rank())
                .mapToObj(k -> Vectors.of(n, i -> loadings[i][k]))
                .toArray(double[][]::new);
        double accuracy = ACCURACY * Math.max(1, n / 10.0) / count;
        values = Refit.spectrum(c, Packed.of(n, (i, j) -> s[j][i]), factors, accuracy, Backends.of(backend));
    }

    /**
     * How many eigenvalues lie above the edge of the noise. There is no answer unless the others pass John's test of
     * sphericity: where the model is only an approximation, its misfit would be counted as factors.
     */
    OptionalInt factors() {
        int rank = 0;
        while (rank < n - 1 && values[n - 1 - rank] > edge(rank) * mean(n - rank - 1)) {
            rank++;
        }
        int rest = n - rank;
        double mean = mean(rest);
        double spread = count / 2 * Vectors.sum(Vectors.of(rest, k -> Math.pow(values[k] / mean - 1, 2)));
        double freedom = rest * (rest + 1.0) / 2 - n - edges;
        return freedom > n && spread <= freedom + DEVIATIONS * Math.sqrt(2 * freedom)
                ? OptionalInt.of(rank)
                : OptionalInt.empty();
    }

    private double mean(int smallest) {
        return Vectors.sum(Arrays.copyOf(values, smallest)) / smallest;
    }

    /** What noise alone could take off the deviance, as the factor after so many others. */
    double gainOfNoise(int rank) {
        double t = edge(rank);
        return count * (t - 1 - Math.log(t));
    }

    private double edge(int rank) {
        double rows = Math.sqrt(count);
        double columns = Math.sqrt(n - rank);
        return (rows + columns) * (rows + columns + TRACY_WIDOM * Math.cbrt(1 / rows + 1 / columns)) / count;
    }
}
