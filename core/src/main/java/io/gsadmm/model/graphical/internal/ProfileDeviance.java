package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.Determinants;
import io.gsadmm.internal.algebra.spectral.Packed;

/**
 * {@code <S - L, C> - logdet(S - L)} as a function of a sparse S, with the best L of rank r. As in factor analysis,
 * each of the r largest eigenvalues t of S C that exceeds 1 takes {@code t - 1 - log t} off the value at L = 0. Their
 * eigenvectors follow S by subspace iteration; before that has converged, the value is still that of some L of rank r.
 */
final class ProfileDeviance {
    private static final int POWER_STEPS = 3;
    private static final double LOST = 1e-14;
    private static final double WEAK = 2;
    private static final int PANEL = 64;

    private final DenseBackend backend;
    private final Pattern pattern;
    private final int n;
    private final int rank;
    private final double[] cOnPattern;
    private final Matrix c;
    private final Matrix square;
    private final Matrix root;
    private final Matrix inverseRoot;
    /** Spans the columns of L. */
    private final Matrix basis;

    private final Matrix accepted;
    private final Matrix image;
    private final Matrix small;
    private final Arena.Eigensolver eigensolver;
    private final double[] values;
    private final double[] packed;

    ProfileDeviance(double[][] covariance, Pattern pattern, double[][] factors, DenseBackend backend, Arena arena) {
        this.backend = backend;
        this.pattern = pattern;
        n = covariance.length;
        rank = factors.length;
        cOnPattern = pattern.pick((i, j) -> covariance[j][i]);
        c = arena.matrix(n, n);
        square = arena.matrix(n, n);
        root = arena.matrix(n, n);
        inverseRoot = arena.matrix(n, n);
        basis = arena.matrix(n, rank);
        accepted = arena.matrix(n, rank);
        image = arena.matrix(n, rank);
        small = arena.matrix(rank, rank);
        eigensolver = arena.eigensolver(Math.max(1, rank), Precision.DOUBLE);
        values = new double[rank];
        packed = new double[Packed.size(n)];
        for (int j = 0; j < n; j++) {
            c.write(j, n, covariance[j], 0);
        }
        for (int k = 0; k < rank; k++) {
            accepted.write(k, n, factors[k], 0);
            accepted.scale(k, 1 / Vectors.norm(factors[k]));
        }
    }

    /** Positive infinity if S is not positive definite. */
    double value(double[] s) {
        pattern.write(s, root);
        double value = Vectors.dot(s, cOnPattern, s.length) - Determinants.log(backend, root);
        if (rank == 0 || !Double.isFinite(value)) {
            return value;
        }
        pattern.write(s, square);
        basis.copyFrom(accepted);
        for (int step = 0; step < POWER_STEPS; step++) {
            backend.multiply(1, c, Op.PLAIN, basis, Op.PLAIN, 0, image);
            backend.multiply(1, square, Op.PLAIN, image, Op.PLAIN, 0, basis);
            orthonormalise();
        }
        backend.multiply(1, c, Op.PLAIN, basis, Op.PLAIN, 0, image);
        backend.multiply(1, basis, Op.TRANSPOSED, image, Op.PLAIN, 0, small);
        rotateToEigenvectors();
        for (double t : values) {
            value -= t > 1 ? t - 1 - Math.log(t) : 0;
        }
        return value;
    }

    /**
     * Makes the basis orthonormal in the inner product of inverse(S). It is S times the image, so that product needs no
     * solve. A direction lost to rounding becomes 0.
     */
    private void orthonormalise() {
        backend.multiply(1, image, Op.TRANSPOSED, basis, Op.PLAIN, 0, small);
        rotateToEigenvectors();
        for (int k = 0; k < rank; k++) {
            basis.scale(k, values[k] > LOST * values[rank - 1] ? 1 / Math.sqrt(values[k]) : 0);
        }
    }

    private void rotateToEigenvectors() {
        eigensolver.decompose(small, values);
        image.copyFrom(basis);
        backend.multiply(1, image, Op.PLAIN, small, Op.PLAIN, 0, basis);
    }

    /** Keeps the L of the last value, which must be finite, and returns C - inverse(S - L) there, on the pattern. */
    double[] gradient() {
        accepted.copyFrom(basis);
        invertRoot();
        if (rank > 0) {
            backend.solveTriangular(root, Op.TRANSPOSED, basis);
            backend.solveTriangular(root, Op.PLAIN, basis);
            for (int k = 0; k < rank; k++) {
                basis.scale(k, Math.sqrt(Math.max(0, values[k] - 1)));
            }
            backend.gram(1, basis, Op.PLAIN, 1, square);
        }
        Packed.store(square, 0, n, packed);
        double[] gradient = pattern.pick((i, j) -> -Packed.get(packed, i, j));
        Vectors.addMultiple(1, cOnPattern, gradient, gradient.length);
        return gradient;
    }

    /**
     * Writes inverse(S) = R^-1 R^-T to the square. R^-1 is triangular, so a panel of its columns needs only the leading
     * part of R and adds only to that part of the product, which saves two thirds of the work.
     */
    private void invertRoot() {
        pattern.write(pattern.pick((i, j) -> i == j ? 1 : 0), inverseRoot);
        for (int end = n; end > 0; end -= PANEL) {
            int width = Math.min(PANEL, end);
            Matrix panel = inverseRoot.view(0, end - width, end, width);
            backend.solveTriangular(root.view(0, 0, end, end), Op.PLAIN, panel);
            backend.gram(1, panel, Op.PLAIN, end == n ? 0 : 1, square.view(0, 0, end, end));
        }
    }

    /** Whether the last value had a factor whose eigenvalue is so near those of noise that the iteration is slow. */
    boolean hasWeakFactor() {
        return rank > 0 && values[0] < WEAK;
    }

    /**
     * All eigenvalues of S C, ascending, for a positive definite S. With S = R'R they are those of R C R'. The next
     * value starts from the leading eigenvectors.
     */
    double[] spectrum(double[] s, Arena arena) {
        pattern.write(s, root);
        backend.cholesky(root);
        pattern.write(s, square);
        backend.solveTriangular(root, Op.TRANSPOSED, square);
        backend.multiply(1, square, Op.PLAIN, c, Op.PLAIN, 0, inverseRoot);
        backend.multiply(1, inverseRoot, Op.PLAIN, square, Op.TRANSPOSED, 0, root);
        double[] all = new double[n];
        arena.eigensolver(n, Precision.DOUBLE).decompose(root, all);
        if (rank > 0) {
            backend.multiply(1, square, Op.TRANSPOSED, root.columns(n - rank, n), Op.PLAIN, 0, accepted);
        }
        return all;
    }
}
