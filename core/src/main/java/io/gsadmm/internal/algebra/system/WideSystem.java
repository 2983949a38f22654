package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.operator.DenseRows;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For {@code a D + b F'F} with D diagonal and F dense and wide: only a matrix of F's height is factorised. */
final class WideSystem implements LinearSystem {
    /** The Woodbury identity subtracts nearly equal numbers once a/b is this small beside F D^-1 F'. */
    private static final double LEAST_RIDGE = 1e-11;

    private final double[] diagonal;
    private final DenseRows root;
    private final boolean weightOnDiagonal;
    private final DenseBackend backend;
    private @Nullable RidgeSystem system;
    private double trace;
    private double weight;

    private WideSystem(double[] diagonal, DenseRows root, boolean weightOnDiagonal, DenseBackend backend) {
        this.diagonal = diagonal;
        this.root = root;
        this.weightOnDiagonal = weightOnDiagonal;
        this.backend = backend;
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
    public void factorise(double newWeight) {
        weight = newWeight;
        if (system == null) {
            double[][] rows =
                    IntStream.range(0, root.rows()).mapToObj(root::row).toArray(double[][]::new);
            system = new RidgeSystem(rows, diagonal, backend.id());
            system.weigh(i -> 1);
            trace = Vectors.sum(root.rowSquares(Vectors.of(diagonal.length, j -> 1 / diagonal[j])));
        }
    }

    @Override
    public void solve(double[] b, double accuracy) {
        Objects.requireNonNull(system)
                .solve(Math.max(weightOnDiagonal ? weight : 1 / weight, LEAST_RIDGE * trace), b, b);
        Arrays.setAll(b, j -> weightOnDiagonal ? b[j] : b[j] / weight);
    }

    @Override
    public double bytes() {
        return 2.5 * Double.BYTES * root.rows() * root.rows();
    }

    @Override
    public double solveWork() {
        return (double) root.entries();
    }

    @Override
    public double factorWork() {
        return root.rows() * solveWork() / 4;
    }
}
