package io.gsadmm.bench.workload;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Symmetric;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Gaussian graphical models with hidden factors, each on a known sparse graph S: the precision matrix is X = S - L with
 * L positive semidefinite. There are max(p, q) models, and those in the smaller group share their matrices.
 */
final class Graphical {
    private static final int ORDER = 80;
    private static final int SAMPLES = 4 * ORDER;
    private static final double TRACE_WEIGHT = 1;
    private static final int FACTORS = 3;
    private static final double FACTOR_VARIANCE = 10;

    static final String DESCRIPTION = "max(p, q) graphical models of " + ORDER + " variables on known graphs, with p"
            + " precision matrices and q low-rank parts among them. Every block is one eigendecomposition.";

    private Graphical() {}

    static Problem problem(int p, int q) {
        Draws draws = new Draws(3);
        int models = Math.max(p, q);
        int size = Symmetric.size(ORDER);
        Problem.Builder builder = Problem.builder(models * size);
        for (int i = 0; i < p; i++) {
            builder.x(shared(Functions.negativeLogDet(covariance(draws)), i, p, models));
        }
        for (int j = 0; j < q; j++) {
            builder.y(shared(Functions.psdCone(ORDER, TRACE_WEIGHT * p / q), j, q, models));
        }
        double[] graphs = new double[models * size];
        for (int i = 0; i < p; i++) {
            double[] graph = Symmetric.pack(chain(draws));
            for (int k = i * models / p; k < (i + 1) * models / p; k++) {
                System.arraycopy(graph, 0, graphs, k * size, size);
            }
        }
        return builder.c(graphs).build();
    }

    /** Block {@code index} of {@code count}, on the rows of its share of the models. */
    private static Block shared(ConvexFunction function, int index, int count, int models) {
        int size = Symmetric.size(ORDER);
        int first = index * models / count;
        int end = (index + 1) * models / count;
        return Block.of(function, LinearMap.stackedIdentity(size, end - first)).atRow(first * size);
    }

    /** That of noise, plus that of the hidden factors. */
    private static RealMatrix covariance(Draws draws) {
        RealMatrix noise = MatrixUtils.createRealMatrix(draws.matrix(SAMPLES, ORDER));
        RealMatrix loadings = MatrixUtils.createRealMatrix(draws.matrix(ORDER, FACTORS));
        return noise.transpose()
                .multiply(noise)
                .add(loadings.multiply(loadings.transpose()).scalarMultiply(FACTOR_VARIANCE));
    }

    private static double[][] chain(Draws draws) {
        double[] links = draws.vector(ORDER, 0.05);
        double[][] graph = new double[ORDER][ORDER];
        for (int i = 0; i < ORDER; i++) {
            int row = i;
            Arrays.setAll(graph[i], j -> row == j ? 1 : Math.abs(row - j) == 1 ? links[Math.min(row, j)] : 0);
        }
        return graph;
    }
}
