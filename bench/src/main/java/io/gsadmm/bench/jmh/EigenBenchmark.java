package io.gsadmm.bench.jmh;

import io.gsadmm.Backend;
import io.gsadmm.bench.paper.PaperData;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Precision;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** All eigenvalues and eigenvectors of a covariance from the paper's generator, on one thread. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up.
public class EigenBenchmark extends Defaults {
    private static final double TOLERANCE = 1e-10;

    @Param({"OPENBLAS", "COMMONS_MATH"})
    public Backend backend;

    @Param({"32", "100", "452"})
    public int n;

    private double[][] covariance;
    private Arena arena;
    private Arena.Eigensolver solver;
    private Matrix vectors;
    private double[] values;

    @Setup
    public void open() {
        covariance = PaperData.covariance(n, 0);
        arena = Backends.of(backend).arena();
        solver = arena.eigensolver(n, Precision.DOUBLE);
        vectors = arena.matrix(n, n);
        values = new double[n];
    }

    @Benchmark
    public double[] decompose() {
        for (int j = 0; j < n; j++) {
            vectors.write(j, j + 1, covariance[j], 0);
        }
        solver.decompose(vectors, values);
        return values;
    }

    @TearDown
    public void checkAnswer() {
        double[][] u = new double[n][n];
        for (int j = 0; j < n; j++) {
            vectors.read(j, n, u[j], 0);
        }
        arena.close();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                check(
                        Math.abs(Vectors.dot(covariance[i], u[j], n) - values[j] * u[j][i]) < TOLERANCE,
                        "C U = U D fails");
                check(Math.abs(Vectors.dot(u[i], u[j], n) - (i == j ? 1 : 0)) < TOLERANCE, "U'U = I fails");
            }
        }
    }
}
