package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every dense back end must do, checked against Commons Math's plain products. */
@ParameterizedClass
@CsvSource({"COMMONS_MATH, DOUBLE, 1e-12", "OPENBLAS, DOUBLE, 1e-12", "OPENBLAS, SINGLE, 1e-4"})
class BackendContractTest {
    private final DenseBackend backend;
    private final Precision precision;
    private final double tolerance;
    private final Arena arena;

    BackendContractTest(Backend name, Precision precision, double tolerance) {
        backend = load(name);
        assertThat(backend.id()).isEqualTo(name);
        this.precision = precision;
        this.tolerance = tolerance;
        arena = backend.arena();
    }

    DenseBackend load(Backend name) {
        return Backends.of(name);
    }

    @AfterEach
    void close() {
        arena.close();
    }

    private static RealMatrix random(int rows, int columns) {
        return MatrixUtils.createRealMatrix(Samples.gaussian(rows, columns, 31L * rows + columns));
    }

    /** A view inside a larger matrix, so that offsets and strides are tested too. */
    private Matrix load(RealMatrix a) {
        int rows = a.getRowDimension();
        int columns = a.getColumnDimension();
        Matrix matrix = arena.matrix(rows + 3, columns + 2, precision).view(2, 1, rows, columns);
        for (int j = 0; j < columns; j++) {
            matrix.write(j, rows, a.getColumn(j), 0);
        }
        return matrix;
    }

    private static RealMatrix read(Matrix a, boolean upperOnly) {
        double[][] columns = new double[a.columns()][a.rows()];
        for (int j = 0; j < columns.length; j++) {
            a.read(j, upperOnly ? j + 1 : a.rows(), columns[j], 0);
        }
        return MatrixUtils.createRealMatrix(columns).transpose();
    }

    private void assertClose(RealMatrix found, RealMatrix expected) {
        assertThat(found.subtract(expected).getNorm()).isLessThanOrEqualTo(tolerance * expected.getNorm());
    }

    private static RealMatrix apply(Op op, RealMatrix a) {
        return op == Op.PLAIN ? a : a.transpose();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "7, 5, 1", "7, 5, 3", "530, 67, 9", "6, 5, 270"})
    void multiplies(int rows, int depth, int columns) {
        RealMatrix a = random(rows, depth);
        RealMatrix b = random(depth, columns);
        RealMatrix c = random(rows, columns);
        for (Op opA : Op.values()) {
            for (Op opB : Op.values()) {
                Matrix result = load(c);
                backend.multiply(2, load(apply(opA, a)), opA, load(apply(opB, b)), opB, -3, result);
                assertClose(read(result, false), a.multiply(b).scalarMultiply(2).add(c.scalarMultiply(-3)));
            }
        }
    }

    @Test
    void transposesAddsAndClearsWithinAView() {
        RealMatrix a = random(9, 4);
        Matrix whole = arena.matrix(4, 9, precision);
        whole.transposeFrom(load(a));
        whole.addMultiple(2, load(a.transpose()));
        whole.addMultiple(-0.5, whole);
        whole.view(1, 2, 2, 3).clear();
        whole.set(3, 8, 7);
        RealMatrix expected = a.transpose().scalarMultiply(1.5);
        expected.setSubMatrix(new double[2][3], 1, 2);
        expected.setEntry(3, 8, 7);
        assertClose(read(whole, false), expected);
    }

    @Test
    void aProductOverNoColumnsClearsEvenNaN() {
        Matrix result = load(random(4, 4).scalarMultiply(Double.NaN));
        Matrix none = load(random(4, 1)).columns(0, 0);
        backend.multiply(1, none, Op.PLAIN, none, Op.TRANSPOSED, 0, result);
        assertThat(read(result, false).getFrobeniusNorm()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void factorisesAGramMatrixAndSolves(Op op) {
        RealMatrix a = random(70, 150);
        Matrix r = load(random(70, 70));
        backend.gram(1, load(apply(op, a)), op, 0, r);
        assertThat(backend.cholesky(r)).isTrue();
        RealMatrix factor = read(r, true);
        assertClose(factor.transpose().multiply(factor), a.multiply(a.transpose()));
        for (int columns : new int[] {1, 5}) {
            Matrix x = load(random(70, columns));
            backend.solveTriangular(r, op, x);
            assertClose(apply(op, factor).multiply(read(x, false)), random(70, columns));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, Double.NaN})
    void choleskyRefusesWhatIsNotPositiveDefinite(double offDiagonal) {
        double[][] a = {{1, offDiagonal}, {offDiagonal, 1}};
        assertThat(backend.cholesky(load(MatrixUtils.createRealMatrix(a)))).isFalse();
    }

    static Stream<double[]> spectra() {
        return Stream.of(
                new double[] {-4},
                new double[6],
                new double[] {0, 0, 0, 1, 2},
                new double[] {-1, -1, 3, 3, 3, 3},
                new double[] {-2e-25, 1e-25, 4e-25},
                new double[] {-2e25, 1e25, 4e25},
                IntStream.range(0, 60).mapToDouble(i -> Math.pow(1.5, i - 40)).toArray());
    }

    @ParameterizedTest
    @MethodSource("spectra")
    void decomposesFromTheUpperTriangle(double[] spectrum) {
        int n = spectrum.length;
        RealMatrix q = new QRDecomposition(random(n, n)).getQ();
        RealMatrix a =
                q.multiply(MatrixUtils.createRealDiagonalMatrix(spectrum)).multiply(q.transpose());
        Matrix vectors = load(read(load(a), true));
        double[] values = new double[n];
        arena.eigensolver(n + 2, precision).decompose(vectors, values);
        RealMatrix u = read(vectors, false);
        assertThat(values).containsExactly(spectrum, within(tolerance * a.getNorm()));
        assertClose(u.transpose().multiply(u), MatrixUtils.createRealIdentityMatrix(n));
        assertClose(u.multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(u.transpose()), a);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "9, 9, 9", "200, 6, 2"})
    void takesAThinSvd(int rows, int columns, int rank) {
        RealMatrix a = random(rows, rank).multiply(random(rank, columns));
        Matrix u = arena.matrix(rows, columns);
        for (int j = 0; j < columns; j++) {
            u.write(j, rows, a.getColumn(j), 0);
        }
        Matrix vt = arena.matrix(columns, columns);
        double[] values = new double[columns];
        arena.svd(rows, columns).decompose(u, values, vt);
        RealMatrix v = read(vt, false);
        assertThat(Arrays.stream(values).boxed().toList()).isSortedAccordingTo(Comparator.reverseOrder());
        assertClose(v.multiply(v.transpose()), MatrixUtils.createRealIdentityMatrix(columns));
        assertClose(
                read(u, false)
                        .multiply(MatrixUtils.createRealDiagonalMatrix(values))
                        .multiply(v),
                a);
    }
}
