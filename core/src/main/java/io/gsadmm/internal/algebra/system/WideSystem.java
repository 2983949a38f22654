package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Cholesky;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.operator.DenseRows;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * For {@code a D + b F'F} with D diagonal and F dense and wide. Its inverse is {@code (D^-1 - D^-1 F' (a/b I + F D^-1
 * F')^-1 F D^-1) / a}, so only a matrix of F's height is factorised.
 */
final class WideSystem implements LinearSystem {
    /** The formula subtracts nearly equal numbers once a/b is this small beside F D^-1 F'. */
    private static final double LEAST_RIDGE = 1e-11;

    private final double[] inverse;
    private final DenseRows root;
    private final boolean weightOnDiagonal;
    private final DenseBackend backend;
    private final double[] image;
    private final double[] back;
    private @Nullable DenseRows gram;
    private @Nullable Cholesky cholesky;
    private double diagonalWeight;

    private WideSystem(double[] diagonal, DenseRows root, boolean weightOnDiagonal, DenseBackend backend) {
        this.inverse = Vectors.of(diagonal.length, j -> 1 / diagonal[j]);
        this.root = root;
        this.weightOnDiagonal = weightOnDiagonal;
        this.backend = backend;
        image = new double[root.rows()];
        back = new double[root.columns()];
    }

    static Optional<LinearSystem> of(Pencil pencil, DenseBackend backend) {
        boolean weightOnDiagonal = pencil.g instanceof Curvature.Diagonal;
        if ((weightOnDiagonal ? pencil.g : pencil.p) instanceof Curvature.Diagonal d
                && (weightOnDiagonal ? pencil.p : pencil.g) instanceof Curvature.Gram other
                && other.root() instanceof DenseRows root
                && 2L * root.rows() <= root.columns()
                && Arrays.stream(d.diagonal()).allMatch(entry -> entry > 0)) {
            return Optional.of(new WideSystem(d.diagonal(), root, weightOnDiagonal, backend));
        }
        return Optional.empty();
    }

    @Override
    public void factorise(double weight) {
        if (gram == null || cholesky == null) {
            gram = root.rowGram(backend, inverse);
            cholesky = new Cholesky(image.length, backend);
        }
        DenseRows product = gram;
        double trace = Vectors.sum(Vectors.of(image.length, i -> product.row(i)[i]));
        double rootWeight = weightOnDiagonal ? 1 : weight;
        double ridge = Math.max(weightOnDiagonal ? weight : 1 / weight, LEAST_RIDGE * trace);
        diagonalWeight = ridge * rootWeight;
        boolean definite = cholesky.factorise(
                (j, out) -> {
                    System.arraycopy(product.row(j), 0, out, 0, j + 1);
                    out[j] += ridge;
                },
                0);
        if (!definite) {
            throw new NumericalException("the matrix of a quadratic subproblem is not finite");
        }
    }

    @Override
    public void solve(double[] b, double accuracy) {
        for (int j = 0; j < b.length; j++) {
            back[j] = inverse[j] * b[j];
        }
        root.apply(back, image);
        Objects.requireNonNull(cholesky).solve(image);
        root.applyTranspose(image, back);
        for (int j = 0; j < b.length; j++) {
            b[j] = inverse[j] * (b[j] - back[j]) / diagonalWeight;
        }
    }

    @Override
    public double bytes() {
        return 2.5 * Double.BYTES * image.length * image.length;
    }
}
