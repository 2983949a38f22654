package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The penalties to try, by falling mu and then by falling nu. A grid from the data falls geometrically from the penalty
 * that leaves nothing to well below the size of sampling noise.
 */
final class Grid implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int NU_POINTS = 24;
    private static final int MU_POINTS = 12;
    /** Above this order a path takes seconds, and there are half as many. */
    private static final int LARGE = 200;
    /** A grid spans at least this ratio. */
    private static final double SPAN = 10;

    final double[] nu;
    /** One NaN for the plain model. */
    final double[] mu;

    Grid(SelectionOptions options, double[][] c, Backend backend) {
        int n = c.length;
        double[] variances = IntStream.range(0, n)
                .mapToDouble(i -> c[i][i])
                .filter(v -> v > 0)
                .sorted()
                .toArray();
        double typical = variances.length == 0 ? 1 : variances[variances.length / 2];
        double noise = typical / Math.sqrt((double) options.sampleCount);
        double[] offDiagonal = Packed.of(n, (i, j) -> i == j ? 0 : c[j][i]);
        nu = options.nu.isEmpty() ? falling(largestEntry(offDiagonal), noise / 2, NU_POINTS) : unboxed(options.nu);
        if (!options.latent) {
            mu = new double[] {Double.NaN};
        } else if (options.mu.isEmpty()) {
            int count = n > LARGE ? MU_POINTS / 2 : MU_POINTS;
            mu = falling(Spectrum.of(offDiagonal, n, backend)[n - 1], noise * Math.sqrt(n) / 2, count);
        } else {
            mu = unboxed(options.mu);
        }
    }

    private static double largestEntry(double[] packed) {
        return Arrays.stream(packed).map(Math::abs).max().orElseThrow() / Packed.ROOT_2;
    }

    private static double[] falling(double emptying, double floor, int count) {
        double top = Math.max(emptying, floor);
        double bottom = Math.min(floor, top / SPAN);
        double[] values = new double[count];
        Arrays.setAll(values, i -> top * Math.pow(bottom / top, i / (count - 1.0)));
        return values;
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    int size() {
        return nu.length * mu.length;
    }

    /** A path follows nu, or mu if nu is fixed; either way its points are consecutive. */
    int pathLength() {
        return nu.length > 1 ? nu.length : mu.length;
    }

    double alongPath(int step) {
        return nu.length > 1 ? nu[step] : mu[step];
    }

    double nuAt(int point) {
        return nu[point % nu.length];
    }

    double muAt(int point) {
        return mu[point / nu.length];
    }
}
