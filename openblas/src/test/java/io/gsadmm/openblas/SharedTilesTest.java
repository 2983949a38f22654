package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.model.graphical.Correlation;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.model.graphical.internal.tracking.Squares;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import io.gsadmm.parallel.ParallelSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dense work that is large enough to be cut into tiles, against closed forms. */
class SharedTilesTest {
    /** Entry (i, j) is min(i, j) + 1. Its Cholesky factor is all ones, and its inverse is a second difference. */
    private static Matrix minima(Arena arena, int n) {
        Matrix a = arena.room(n, n);
        for (int j = 0; j < n; j++) {
            int column = j;
            a.write(j, n, Vectors.of(n, i -> Math.min(i, column) + 1), 0);
        }
        return a;
    }

    @ParameterizedTest
    @CsvSource({"OPENBLAS,1", "OPENBLAS,256", "OPENBLAS,257", "OPENBLAS,901", "COMMONS_MATH,530"})
    void aMatrixIsFactorisedSolvedAndInverted(Backend backend, int n) {
        try (Solver solver = ParallelSolver.withThreads(3, backend);
                Arena arena = Backends.of(backend).arena()) {
            Tiles tiles = new Tiles(solver);
            Matrix a = minima(arena, n);
            Matrix b = arena.matrix(n, 1);
            b.write(0, n, Vectors.of(n, i -> i + 1), 0);

            assertThat(tiles.triangles().cholesky(a)).isTrue();
            tiles.triangles().solve(a, Op.TRANSPOSED, b);
            assertThat(b.toColumns()[0]).containsOnly(1);

            new Squares(tiles).invert(a, arena.room(n, n));
            double[][] inverse = a.toColumns();
            for (int j = 0; j < n; j++) {
                int column = j;
                assertThat(inverse[j])
                        .containsExactly(
                                Vectors.of(
                                        n,
                                        i -> i == column ? (i == n - 1 ? 1 : 2) : Math.abs(i - column) == 1 ? -1 : 0),
                                within(1e-12));
            }
        }
    }

    @Test
    void aProductOverwritesWhateverItsRoomHeld() {
        DenseBackend backend = Backends.of(Backend.OPENBLAS);
        try (Arena arena = backend.arena()) {
            Matrix a = minima(arena, 3);
            Matrix product = arena.room(3, 3);
            Matrix gram = arena.room(3, 3);
            for (int j = 0; j < 3; j++) {
                product.write(j, 3, Vectors.of(3, i -> Double.NaN), 0);
            }
            gram.copyFrom(product);

            backend.multiply(1, a, Op.PLAIN, a, Op.PLAIN, 0, product);
            backend.gram(1, a, Op.PLAIN, 0, gram);

            assertThat(product.toColumns()[2]).containsExactly(6, 11, 14);
            assertThat(gram.toColumns()[2]).containsExactly(6, 11, 14);
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "128", "300", "519"})
    void aBadPivotIsFoundInAnyTile(int pivot) {
        try (Solver solver = ParallelSolver.withThreads(3);
                Arena arena = Backends.of(solver.backend()).arena()) {
            Matrix a = minima(arena, 520);
            a.set(pivot, pivot, pivot - 0.5);

            assertThat(new Tiles(solver).triangles().cholesky(a)).isFalse();
        }
    }

    private static double[][] samples(int count, int n) {
        Random random = new Random(n);
        double[][] samples = new double[count][];
        Arrays.setAll(samples, i -> random.doubles(n, 1e3, 1e3 + 1).toArray());
        return samples;
    }

    @ParameterizedTest
    @CsvSource({"40000,9", "530,257", "20,700"})
    void aSharedCovarianceIsRightAndHasTheSerialBits(int count, int n) {
        double[][] samples = samples(count, n);
        double[][] expected = new Covariance(samples).getCovarianceMatrix().getData();

        try (Solver solver = ParallelSolver.withThreads(5)) {
            double[][] c = Covariances.of(
                    samples,
                    Scale.COVARIANCE,
                    Correlation.PEARSON,
                    IntStream.range(0, n).mapToObj(j -> "v" + j).toList(),
                    solver);

            assertThat(c).isDeepEqualTo(Covariances.ofSamples(samples, Scale.COVARIANCE));
            for (int j = 0; j < n; j++) {
                assertThat(c[j]).containsExactly(expected[j], within(1e-11));
            }
        }
    }

    @Test
    void modelsOnASolversThreadsFitAndRefuseAsOthersDo() {
        double[][] samples = samples(60, 8);
        try (Solver solver = ParallelSolver.withThreads(2)) {
            assertThat(LatentGraphicalLasso.ofSamples(samples, Scale.CORRELATION, solver)
                            .nu(0.1)
                            .mu(0.5)
                            .fit(solver)
                            .objective())
                    .isEqualTo(LatentGraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                            .nu(0.1)
                            .mu(0.5)
                            .fit(solver)
                            .objective());
            assertThat(GraphicalLasso.ofSamples(samples, Scale.CORRELATION, solver)
                            .nu(0.1)
                            .fit(solver)
                            .objective())
                    .isEqualTo(GraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                            .nu(0.1)
                            .fit(solver)
                            .objective());

            samples[7][3] = Double.NaN;
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> GraphicalLasso.ofSamples(samples, Scale.CORRELATION, solver))
                    .withMessageContaining("samples[7][3] must be finite");
        }
    }
}
