package io.gsadmm.openblas;

import io.gsadmm.Outcome;
import io.gsadmm.Problem;
import io.gsadmm.WarmStart;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Seeded inputs. */
final class Samples {
    private Samples() {}

    static double[][] gaussian(int rows, int columns, long seed) {
        Random random = new Random(seed);
        double[][] a = new double[rows][columns];
        for (double[] row : a) {
            Arrays.setAll(row, j -> random.nextGaussian());
        }
        return a;
    }

    /** The correlation of a chain of variables that also share three factors. */
    static double[][] correlation(int n, long seed) {
        double[][] samples = gaussian(3 * n, n, seed);
        RealMatrix shared = MatrixUtils.createRealMatrix(gaussian(3 * n, 3, seed + 1))
                .multiply(MatrixUtils.createRealMatrix(gaussian(3, n, seed + 2)));
        for (int i = 0; i < samples.length; i++) {
            for (int j = 1; j < n; j++) {
                samples[i][j] += 0.5 * samples[i][j - 1];
            }
            Vectors.addMultiple(0.5, shared.getRow(i), samples[i], n);
        }
        return Covariances.ofSamples(samples, Scale.CORRELATION);
    }

    static LatentGraphicalLasso latent(int n, long seed) {
        return LatentGraphicalLasso.of(correlation(n, seed)).nu(0.1).mu(0.05 * Math.sqrt(n));
    }

    /** Resource sharing, with dense maps in both groups. */
    static Problem sharing(int rows, int blocks, long seed) {
        Problem.Builder builder = Problem.builder(rows).c(gaussian(1, rows, seed)[0]);
        for (int i = 0; i < blocks; i++) {
            builder.x(
                    Functions.leastSquares(gaussian(8, 4, seed + i), gaussian(1, 8, seed - i)[0]),
                    LinearMap.dense(gaussian(rows, 4, seed + 100 + i)));
            builder.y(
                    Functions.elasticNet(0.1, 1),
                    i == 0 ? LinearMap.identity(rows) : LinearMap.dense(gaussian(rows, 3, seed + 200 + i)));
        }
        return builder.build();
    }

    /** Everything that two equal solves share to the bit. */
    static double[] fingerprint(Outcome outcome) {
        WarmStart point = outcome.warmStart();
        Stream<double[]> head = Stream.of(
                new double[] {outcome.status().ordinal(), outcome.iterations(), outcome.objective()},
                point.multiplier());
        return Stream.concat(head, IntStream.range(0, point.blockCount()).mapToObj(point::block))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
