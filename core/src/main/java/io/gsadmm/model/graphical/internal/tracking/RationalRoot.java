package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.function.SpectralFunction;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The prox of -logdet, X with X - t / X = M, as a {@link RootSeries} in the inverse of pole I - M. It takes one
 * inversion and a few products, all of which threads can share, and no eigenvectors.
 */
final class RationalRoot {
    /** An inversion takes about as long as this many products. */
    private static final int INVERSION = 2;

    /** The share of a decomposition's time that it may take, since eigenvectors would serve later calls too. */
    private static final double SHARE = 0.7;

    /** The series grows fast beyond its range, so the estimate of that is widened. */
    private static final double MARGIN = 1.04;

    private final int n;
    private final double[] c;
    private final Tiles tiles;
    private final Squares squares;
    private final double mostProducts;

    /** The largest eigenvalue of the last X; to begin with, a guess for standardised data. */
    private double largest = 2;

    RationalRoot(int n, double[] c, Tiles tiles) {
        this.n = n;
        this.c = c;
        this.tiles = tiles;
        squares = new Squares(tiles);
        // One triangle of a product, in single precision, takes as long as n / 4 products with a vector in double.
        mostProducts = SHARE * Filter.costOfDecomposition(n, tiles.backend()) * 4 / n - INVERSION;
    }

    /** Hears of an X that was found in another way. */
    void note(double largestEigenvalue) {
        largest = largestEigenvalue;
    }

    /**
     * Writes X for M = v - t C, and returns its relative error for a unit roundoff. Returns nothing if a relative error
     * of {@code allowed} would cost too much.
     */
    OptionalDouble apply(double[] v, double t, double allowed, EigenWorkspace workspace, double[] out) {
        double guess = largest - t / largest;
        double pole = RootSeries.bestPole(guess, t);
        if (new RootSeries(guess, pole, t)
                .scheme(allowed)
                .filter(scheme -> scheme.products() <= mostProducts)
                .isEmpty()) {
            return OptionalDouble.empty();
        }
        Matrix inverse = workspace.square(0);
        double norm = Math.sqrt(tiles.sum(n, (from, to) -> load(v, t, pole, inverse, from, to)));
        if (!tiles.triangles().cholesky(inverse)) {
            return OptionalDouble.empty();
        }
        squares.invert(inverse, workspace.square(1));
        double high = MARGIN
                * Lanczos.of(new Eigenproblem(inverse, tiles), workspace.square(1), workspace)
                        .high();
        RootSeries series = new RootSeries(pole - 1 / high, pole, t);
        Optional<RootSeries.Scheme> scheme = series.scheme(allowed);
        if (scheme.isEmpty()) {
            return OptionalDouble.empty();
        }
        largest = SpectralFunction.logDetRoot(pole - MARGIN / high, t);
        squares.combine(new double[] {-1, 2 / high}, List.of(inverse), workspace.square(1));
        Matrix x = evaluate(series.levels(scheme.get()), scheme.get().power(), workspace);
        tiles.forEach(n, (from, to) -> Packed.store(x, from, to, out));
        return OptionalDouble.of(largest / SpectralFunction.logDetRoot(-norm, t) + norm * high);
    }

    /** Writes the upper triangle of pole I - M, and returns the sum of the squares of M there. */
    private double load(double[] v, double t, double pole, Matrix into, int from, int to) {
        double[] column = new double[to];
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += 2 * Packed.combineColumn(v, -t, c, j, column);
            negate(column, j + 1);
            column[j] += pole;
            into.write(j, j + 1, column, 0);
        }
        Packed.requireFinite(sum);
        return sum;
    }

    private static void negate(double[] column, int count) {
        for (int i = 0; i < count; i++) {
            column[i] = -column[i];
        }
    }

    /** Square 1 holds U. Square k gets the Chebyshev polynomial T_k(U). */
    private Matrix evaluate(List<double[]> levels, int power, EigenWorkspace workspace) {
        List<Matrix> terms =
                IntStream.rangeClosed(1, power).mapToObj(workspace::square).toList();
        for (int k = 2; k <= power; k++) {
            squares.combine(k % 2 == 0 ? new double[] {-1} : new double[] {0, -1}, terms, workspace.square(k));
            squares.addProduct(2, workspace.square(k / 2), workspace.square(k - k / 2), workspace.square(k));
        }
        Matrix sum = workspace.square(0);
        Matrix next = workspace.square(power + 1);
        squares.combine(levels.get(levels.size() - 1), terms, sum);
        for (int level = levels.size() - 2; level >= 0; level--) {
            squares.combine(levels.get(level), terms, next);
            squares.addProduct(1, workspace.square(power), sum, next);
            Matrix done = next;
            next = sum;
            sum = done;
        }
        return sum;
    }
}
