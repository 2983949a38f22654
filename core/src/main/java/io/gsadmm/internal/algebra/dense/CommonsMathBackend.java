package io.gsadmm.internal.algebra.dense;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;

/**
 * The pure Java back end, always in double precision. Commons Math does the eigenvalue and singular value
 * decompositions. Its products, and its Cholesky factorisation with an absolute threshold on pivots, are not used.
 */
final class CommonsMathBackend implements DenseBackend {
    private static final int GRAM_TILE = 64;

    @Override
    public Backend id() {
        return Backend.COMMONS_MATH;
    }

    @Override
    public Arena arena() {
        return new HeapArena();
    }

    @Override
    public void multiply(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c) {
        HeapProduct.multiply(alpha, (HeapMatrix) a, opA, (HeapMatrix) b, opB, beta, c);
    }

    @Override
    public void gram(double alpha, Matrix a, Op op, double beta, Matrix c) {
        int depth = op.columns(a);
        for (int from = 0; from < c.columns(); from += GRAM_TILE) {
            int to = Math.min(from + GRAM_TILE, c.columns());
            Matrix tile = c.view(0, from, to, to - from);
            if (op == Op.PLAIN) {
                multiply(
                        alpha,
                        a.view(0, 0, to, depth),
                        op,
                        a.view(from, 0, to - from, depth),
                        Op.TRANSPOSED,
                        beta,
                        tile);
            } else {
                multiply(alpha, a.columns(0, to), op, a.columns(from, to), Op.PLAIN, beta, tile);
            }
        }
    }

    @Override
    public boolean cholesky(Matrix a) {
        double[][] r = new double[a.columns()][];
        for (int j = 0; j < r.length; j++) {
            double[] column = new double[j + 1];
            a.read(j, j + 1, column, 0);
            forward(r, column, j);
            double pivot = column[j] - Vectors.dot(column, column, j);
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return false;
            }
            column[j] = Math.sqrt(pivot);
            r[j] = column;
            a.write(j, j + 1, column, 0);
        }
        return true;
    }

    @Override
    public void solveTriangular(Matrix r, Op op, Matrix b) {
        int n = r.rows();
        double[][] factor = ((HeapMatrix) r).columnArrays();
        double[] x = new double[n];
        for (int j = 0; j < b.columns(); j++) {
            b.read(j, n, x, 0);
            if (op == Op.TRANSPOSED) {
                forward(factor, x, n);
            } else {
                for (int i = n - 1; i >= 0; i--) {
                    x[i] /= factor[i][i];
                    Vectors.addMultiple(-x[i], factor[i], x, i);
                }
            }
            b.write(j, n, x, 0);
        }
    }

    /** Solves R'x = b in place, for the leading n columns of R. */
    private static void forward(double[][] r, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            x[i] = (x[i] - Vectors.dot(r[i], x, i)) / r[i][i];
        }
    }

    private static final class HeapArena implements Arena {
        @Override
        public Matrix matrix(int rows, int columns, Precision precision) {
            return new HeapMatrix(rows, columns);
        }

        @Override
        public Eigensolver eigensolver(int order, Precision precision) {
            return CommonsMathDecompositions::eigen;
        }

        @Override
        public Svd svd(int rows, int columns) {
            return CommonsMathDecompositions::svd;
        }

        @Override
        public void close() {}
    }
}
