package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The penalties to try. A grid from the data falls geometrically from the penalty that leaves nothing to well below the
 * size of sampling noise.
 */
final class Grid {
    /** Above this order a path takes seconds, so there are fewer, and they are given up sooner. */
    static final int LARGE = 200;

    private static final int NU_POINTS = 24;
    private static final int MU_POINTS = 12;
    private static final int GAMMA_POINTS = 6;

    /** A grid spans at least this ratio. */
    private static final double SPAN = 10;

    private static final List<Double> ABSENT = List.of(Double.NaN);

    final List<Double> nu;

    /** One NaN for one network. */
    final List<Double> gamma;

    /** One NaN for a model without hidden factors. */
    final List<Double> mu;

    Grid(SelectionOptions options, List<double[][]> covariances, Backend backend) {
        int n = options.width();
        boolean joint = options.coupling != null;
        double noise = Double.POSITIVE_INFINITY;
        double entry = 0;
        double eigenvalue = 0;
        for (int k = 0; k < covariances.size(); k++) {
            double[][] c = covariances.get(k);
            double[] offDiagonal = Packed.of(n, (i, j) -> i == j ? 0 : c[j][i]);
            noise = Math.min(noise, typicalVariance(c) / Math.sqrt((double) options.sampleCounts.get(k)));
            entry = Math.max(entry, Vectors.largest(offDiagonal) / Packed.ROOT_2);
            if (options.latent && options.mu.isEmpty()) {
                eigenvalue = Math.max(eigenvalue, Spectrum.of(offDiagonal, n, backend)[n - 1]);
            }
        }
        nu = given(options.nu, falling(entry, noise / 2, NU_POINTS));
        // A gamma of 0 leaves the networks independent, which is right if they have little in common.
        List<Double> couplings = Stream.concat(falling(entry / 2, noise / 2, GAMMA_POINTS).stream(), Stream.of(0.0))
                .toList();
        gamma = joint ? given(options.gamma, couplings) : ABSENT;
        int count = n > LARGE || gamma.size() > 1 ? MU_POINTS / 2 : MU_POINTS;
        mu = options.latent ? given(options.mu, falling(eigenvalue, noise * Math.sqrt(n) / 2, count)) : ABSENT;
    }

    private static double typicalVariance(double[][] c) {
        double[] variances = IntStream.range(0, c.length)
                .mapToDouble(i -> c[i][i])
                .filter(v -> v > 0)
                .sorted()
                .toArray();
        return variances.length == 0 ? 1 : variances[variances.length / 2];
    }

    private static List<Double> given(List<Double> values, List<Double> otherwise) {
        return values.isEmpty() ? otherwise : values;
    }

    private static List<Double> falling(double emptying, double floor, int count) {
        double top = Math.max(emptying, floor);
        double bottom = Math.min(floor, top / SPAN);
        return IntStream.range(0, count)
                .mapToObj(i -> top * Math.pow(bottom / top, i / (count - 1.0)))
                .toList();
    }

    Penalties first() {
        return new Penalties(nu.get(0), gamma.get(0), mu.get(0));
    }

    List<Line> lines() {
        return lines(mu);
    }

    /** The lines through these falling values of mu, and through all values of the other penalties. */
    List<Line> lines(List<Double> mus) {
        List<Line> lines = new ArrayList<>();
        if (nu.size() > 1) {
            mus.forEach(m -> gamma.forEach(g -> lines.add(line(nu, v -> new Penalties(v, g, m)))));
        } else if (mus.size() > 1) {
            gamma.forEach(g -> lines.add(line(mus, m -> new Penalties(nu.get(0), g, m))));
        } else {
            lines.add(line(gamma, g -> new Penalties(nu.get(0), g, mus.get(0))));
        }
        return lines;
    }

    private static Line line(List<Double> values, Function<Double, Penalties> point) {
        return new Line(values.stream().map(point).toList());
    }
}
