package io.gsadmm.bench.graphical;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.graphical.Edge;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Normal samples of a known network, with hidden factors added to them. */
final class Planted {
    /**
     * A ring with partial correlations of 0.3, or as many random edges of 0.2 to 0.3 in size, up to three a variable.
     */
    enum Graph {
        RING,
        RANDOM
    }

    final double[][] samples;
    private final double[][] precision;

    /** Each loading is {@code loading} times a standard normal number. */
    Planted(Graph graph, int n, int factors, double loading, int rows, long seed) {
        Random random = new Random(seed);
        precision = MatrixUtils.createRealIdentityMatrix(n).getData();
        for (int edge = 0; edge < n; edge++) {
            if (graph == Graph.RING) {
                join(edge, (edge + 1) % n, 0.3);
            } else {
                joinAtRandom(random);
            }
        }
        double[][] root = new CholeskyDecomposition(
                        MatrixUtils.inverse(MatrixUtils.createRealMatrix(precision)), 1e-6, 0)
                .getL()
                .getData();
        double[][] mixing = new double[n][];
        Arrays.setAll(mixing, i -> Vectors.of(n + factors, j -> j < n ? root[i][j] : loading * random.nextGaussian()));
        samples = new double[rows][];
        Arrays.setAll(samples, row -> {
            double[] sources = Vectors.of(n + factors, j -> random.nextGaussian());
            return Vectors.of(n, i -> Vectors.dot(mixing[i], sources, sources.length));
        });
    }

    private void joinAtRandom(Random random) {
        while (true) {
            int i = random.nextInt(precision.length);
            int j = random.nextInt(precision.length);
            if (precision[i][j] == 0 && degree(i) < 3 && degree(j) < 3) {
                join(i, j, (random.nextBoolean() ? 1 : -1) * (0.2 + 0.1 * random.nextDouble()));
                return;
            }
        }
    }

    private long degree(int i) {
        return Arrays.stream(precision[i]).filter(entry -> entry != 0).count() - 1;
    }

    private void join(int i, int j, double partialCorrelation) {
        precision[i][j] = -partialCorrelation;
        precision[j][i] = -partialCorrelation;
    }

    /** The harmonic mean of the share of true edges that were found and the share of found edges that are true. */
    double f1(List<Edge> found) {
        long right = found.stream()
                .filter(edge -> precision[edge.first()][edge.second()] != 0)
                .count();
        return 2.0 * right / (found.size() + precision.length);
    }
}
