package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import java.util.Arrays;
import java.util.Optional;

/**
 * The leading eigenvectors of a symmetric matrix that changes a little between calls, by filtered subspace iteration.
 */
final class Subspace {
    /** The sine of the angle by which the vectors have gone astray, above which filtering is not trusted. */
    private static final double STALE = 0.2;

    private final int n;
    private final Tiles tiles;
    private final Matrix storage;
    private Matrix vectors;
    private double[] values = new double[0];

    Subspace(int n, Tiles tiles, Arena arena) {
        this.n = n;
        this.tiles = tiles;
        storage = arena.matrix(n, n / 2);
        vectors = storage;
    }

    Matrix vectors() {
        return vectors;
    }

    /** The eigenvalues of {@link #vectors}, ascending. */
    double[] values() {
        return values;
    }

    /** Keeps the last {@code width} pairs of a whole decomposition. */
    void set(Matrix allVectors, double[] allValues, int width) {
        vectors = storage.columns(0, width);
        values = Arrays.copyOfRange(allValues, n - width, n);
        double[] column = new double[n];
        for (int j = 0; j < width; j++) {
            allVectors.read(n - width + j, n, column, 0);
            vectors.write(j, n, column, 0);
        }
    }

    /**
     * Moves to the eigenpairs of B, where square 0 holds B - centre I. Returns false, with the vectors spoiled, if B
     * has changed too much.
     */
    boolean follow(EigenWorkspace workspace, double centre, double radius, int degree) {
        int k = values.length;
        Matrix shifted = workspace.square(0);
        Matrix newer = workspace.square(1).columns(0, k);
        Matrix older = workspace.square(1).columns(k, 2 * k);
        tiles.transposeTimes(1 / radius, shifted, vectors, 0, newer);
        if (!(strayed(newer) <= STALE)) {
            return false;
        }
        older.copyFrom(vectors);
        for (int d = 1; d < degree; d++) {
            tiles.transposeTimes(2 / radius, shifted, newer, -1, older);
            Matrix swap = older;
            older = newer;
            newer = swap;
        }
        Matrix h = workspace.square(2).view(0, 0, k, k);
        Matrix g = workspace.square(2).view(0, k, k, k);
        tiles.transposeTimes(1, shifted, newer, 0, older);
        tiles.transposeTimes(1, newer, older, 0, h);
        tiles.backend().gram(1, newer, Op.TRANSPOSED, 0, g);
        Optional<double[]> found = Ritz.solve(tiles.backend(), workspace, h, g, older.rows(0, k));
        if (found.isEmpty()) {
            return false;
        }
        tiles.times(newer, g, vectors);
        Arrays.setAll(values, i -> found.get()[i] + centre);
        return true;
    }

    /** The root mean square of the angles between the upper half of the vectors and their images. */
    private double strayed(Matrix images) {
        double[] vector = new double[n];
        double[] image = new double[n];
        int k = values.length;
        double squares = 0;
        for (int j = k / 2; j < k; j++) {
            vectors.read(j, n, vector, 0);
            images.read(j, n, image, 0);
            double along = Vectors.dot(vector, image, n);
            squares += Math.max(0, 1 - along * along / Vectors.dot(image, image, n));
        }
        return Math.sqrt(2 * squares / k);
    }
}
