package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.SpectralFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The root x of x - t / x = m, for every m up to {@code top}, as a Chebyshev series in u = 2 k - 1 with k = (pole -
 * top) / (pole - m). The series is that of x / k, so its error is relative even where m is far below 0 and x is tiny.
 */
final class RootSeries {
    private static final int NODES = 48;

    /** The highest Chebyshev polynomial that is stored as a matrix. */
    private static final int MOST_POWER = 4;

    private static final int MOST_DEGREE = 32;

    private final double[] series = new double[NODES];
    private double least = Double.POSITIVE_INFINITY;

    /**
     * Paterson and Stockmeyer's scheme: the first {@code power} polynomials, then Horner's rule in the last of them.
     */
    record Scheme(int power, int levels) {
        int degree() {
            return power * levels;
        }

        int products() {
            return power + levels - 2;
        }

        Scheme next() {
            return power <= levels && power < MOST_POWER
                    ? new Scheme(power + 1, levels)
                    : new Scheme(power, levels + 1);
        }
    }

    RootSeries(double top, double pole, double t) {
        for (int node = 0; node < NODES; node++) {
            double u = Math.cos(Math.PI * (node + 0.5) / NODES);
            double k = (1 + u) / 2;
            double value = SpectralFunction.logDetRoot(pole - (pole - top) / k, t) / k;
            least = Math.min(least, value);
            double older = u;
            double newer = 1;
            for (int j = 0; j < NODES; j++) {
                series[j] += (j == 0 ? 1.0 : 2.0) / NODES * value * newer;
                double next = 2 * u * newer - older;
                older = newer;
                newer = next;
            }
        }
    }

    /** The pole that puts the root's branch points furthest from the range of u. */
    static double bestPole(double top, double t) {
        return top + Math.sqrt(top * top + 4 * t);
    }

    /** The cheapest scheme whose relative error has about this root mean square, if there is one. */
    Optional<Scheme> scheme(double allowed) {
        for (Scheme scheme = new Scheme(2, 1); scheme.degree() <= MOST_DEGREE; scheme = scheme.next()) {
            if (Math.sqrt(Vectors.dot(series, series, scheme.degree(), NODES) / 2) <= allowed * least) {
                return Optional.of(scheme);
            }
        }
        return Optional.empty();
    }

    /** The Chebyshev coefficients of each level of Horner's rule, the outermost first. */
    List<double[]> levels(Scheme scheme) {
        double[] c = new double[scheme.degree() + 1];
        for (int j = 0; j < scheme.degree(); j++) {
            c[j] += series[j] / 2;
            c[j + 1] += series[j] / 4;
            c[Math.abs(j - 1)] += series[j] / 4;
        }
        int s = scheme.power();
        List<double[]> levels = new ArrayList<>();
        while (c.length > s + 1) {
            // Division by T_s, from T_k = 2 T_s T_(k - s) - T_|k - 2s|.
            double[] quotient = new double[c.length - s];
            for (int k = c.length - 1; k > s; k--) {
                quotient[k - s] = 2 * c[k];
                c[Math.abs(k - 2 * s)] -= c[k];
            }
            quotient[0] = c[s];
            levels.add(Arrays.copyOf(c, s));
            c = quotient;
        }
        levels.add(c);
        return levels;
    }
}
