package io.gsadmm.model.graphical;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Gaussian samples from a random network with as many edges as variables, plus hidden factors that load on all. */
final class Simulation {
    final double[][] sparse;
    final double[][] samples;

    Simulation(int n, int factors, int count, long seed) {
        this(random -> network(n, random), factors, 0.5, count, new Random(seed));
    }

    /** A ring of equal partial correlations, under factors whose loadings have this standard deviation. */
    static Simulation ring(int n, double link, int factors, double loading, int count, long seed) {
        double[][] s = MatrixUtils.createRealIdentityMatrix(n).getData();
        for (int i = 0; i < n; i++) {
            s[i][(i + 1) % n] = -link;
            s[(i + 1) % n][i] = -link;
        }
        return new Simulation(random -> s, factors, loading, count, new Random(seed));
    }

    private Simulation(Function<Random, double[][]> graph, int factors, double loading, int count, Random random) {
        sparse = graph.apply(random);
        int n = sparse.length;
        RealMatrix loadings = gaussian(Math.max(1, factors), n, random).scalarMultiply(factors == 0 ? 0 : loading);
        RealMatrix root =
                new CholeskyDecomposition(MatrixUtils.inverse(MatrixUtils.createRealMatrix(sparse)), 1e-6, 0).getLT();
        samples = gaussian(count, n, random)
                .multiply(root)
                .add(gaussian(count, loadings.getRowDimension(), random).multiply(loadings))
                .getData();
    }

    static double[][] correlation(int n, int factors, int count, long seed) {
        return Covariances.ofSamples(new Simulation(n, factors, count, seed).samples, Scale.CORRELATION);
    }

    /** At most three edges a variable, each of size 0.2 to 0.3, keep the matrix diagonally dominant. */
    private static double[][] network(int n, Random random) {
        double[][] s = MatrixUtils.createRealIdentityMatrix(n).getData();
        int[] degree = new int[n];
        for (int edges = 0; edges < n; ) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            if (s[i][j] == 0 && degree[i] < 3 && degree[j] < 3) {
                s[i][j] = (random.nextBoolean() ? 1 : -1) * (0.2 + 0.1 * random.nextDouble());
                s[j][i] = s[i][j];
                degree[i]++;
                degree[j]++;
                edges++;
            }
        }
        return s;
    }

    private static RealMatrix gaussian(int rows, int columns, Random random) {
        double[][] values = new double[rows][columns];
        for (double[] row : values) {
            Arrays.setAll(row, j -> random.nextGaussian());
        }
        return MatrixUtils.createRealMatrix(values);
    }

    double f1(GraphicalFit fit) {
        long found = fit.edges().stream()
                .filter(edge -> sparse[edge.first()][edge.second()] != 0)
                .count();
        return 2.0 * found / (fit.edges().size() + sparse.length);
    }
}
