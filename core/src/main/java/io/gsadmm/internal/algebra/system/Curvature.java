package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.operator.DenseRows;
import io.gsadmm.internal.algebra.operator.MatrixFree;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.operator.SparseRows;
import io.gsadmm.internal.algebra.sparse.Triplets;
import java.util.Arrays;
import java.util.Optional;

/** A positive semidefinite matrix, in the form in which it was given. */
public sealed interface Curvature {
    void apply(double[] x, double[] out);

    /** The diagonal, or an estimate for a matrix-free map. Not to be changed. */
    double[] diagonal();

    /** The operator behind the matrix, unless it is diagonal. */
    Optional<Operator> data();

    /** The same matrix as a {@link Diagonal}, or as an {@link Explicit} with {@link DenseRows}. */
    Curvature formed(DenseBackend backend);

    /** A positive multiple of the matrix. */
    Curvature times(double factor);

    /** The number of entries that are stored. */
    default long entries() {
        return data().map(Operator::entries).orElse(0L);
    }

    default boolean matrixFree() {
        return data().filter(MatrixFree.class::isInstance).isPresent();
    }

    /** Whether the other is known to be the same matrix, in the same form. */
    default boolean same(Curvature other) {
        if (equals(other) || getClass() != other.getClass()) {
            return equals(other);
        }
        if (data().isEmpty()) {
            return Arrays.equals(diagonal(), other.diagonal());
        }
        Triplets mine = new Triplets();
        Triplets theirs = new Triplets();
        return data().get().visitEntries(mine::add)
                && other.data().orElseThrow().visitEntries(theirs::add)
                && mine.sameEntries(theirs);
    }

    private static Curvature byColumns(Curvature matrix, int order) {
        double[][] columns = new double[order][order];
        double[] unit = new double[order];
        for (int j = 0; j < order; j++) {
            unit[j] = 1;
            matrix.apply(unit, columns[j]);
            unit[j] = 0;
        }
        return new Explicit(new DenseRows(columns, order));
    }

    /** A diagonal matrix. */
    final class Diagonal implements Curvature {
        private final double[] diagonal;

        public Diagonal(double[] diagonal) {
            this.diagonal = diagonal;
        }

        @Override
        public void apply(double[] x, double[] out) {
            for (int j = 0; j < diagonal.length; j++) {
                out[j] = diagonal[j] * x[j];
            }
        }

        @Override
        public double[] diagonal() {
            return diagonal;
        }

        @Override
        public Optional<Operator> data() {
            return Optional.empty();
        }

        @Override
        public Curvature formed(DenseBackend backend) {
            return this;
        }

        @Override
        public Curvature times(double factor) {
            return new Diagonal(Vectors.of(diagonal.length, j -> factor * diagonal[j]));
        }
    }

    /** A symmetric matrix, with both triangles. */
    record Explicit(Operator matrix) implements Curvature {
        @Override
        public void apply(double[] x, double[] out) {
            if (matrix instanceof DenseRows) {
                // The same product, in loops that the JIT vectorises.
                matrix.applyTranspose(x, out);
            } else {
                matrix.apply(x, out);
            }
        }

        @Override
        public double[] diagonal() {
            int order = matrix.rows();
            if (matrix instanceof DenseRows dense) {
                return Vectors.of(order, j -> dense.row(j)[j]);
            }
            double[] diagonal = new double[order];
            if (matrix.visitEntries((i, j, value) -> diagonal[i] += i == j ? value : 0)) {
                return diagonal;
            }
            double[] squares = matrix.columnSquares();
            return Vectors.of(order, j -> Math.sqrt(squares[j]));
        }

        @Override
        public Optional<Operator> data() {
            return Optional.of(matrix);
        }

        @Override
        public Curvature formed(DenseBackend backend) {
            if (matrix instanceof SparseRows) {
                double[][] rows = new double[matrix.rows()][matrix.rows()];
                matrix.visitEntries((i, j, value) -> rows[i][j] += value);
                return new Explicit(new DenseRows(rows, rows.length));
            }
            return matrix instanceof DenseRows ? this : byColumns(this, matrix.rows());
        }

        @Override
        public Curvature times(double factor) {
            return new Explicit(Operator.of(matrix.times(factor)));
        }
    }

    /** F'F. */
    record Gram(Operator root) implements Curvature {
        @Override
        public void apply(double[] x, double[] out) {
            double[] image = new double[root.rows()];
            root.apply(x, image);
            root.applyTranspose(image, out);
        }

        @Override
        public double[] diagonal() {
            return root.columnSquares();
        }

        @Override
        public Optional<Operator> data() {
            return Optional.of(root);
        }

        @Override
        public Curvature formed(DenseBackend backend) {
            if (root instanceof DenseRows dense) {
                return new Explicit(dense.gram(backend));
            }
            return root instanceof SparseRows sparse ? new Explicit(sparse.gram()) : byColumns(this, root.columns());
        }

        @Override
        public Curvature times(double factor) {
            return new Gram(Operator.of(root.times(Math.sqrt(factor))));
        }
    }
}
