package io.gsadmm.bench.workload;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Checks an answer from the problem's statement alone, without the engine's residuals. */
public final class Optimality {
    private static final double TOLERANCE = 1e-4;

    private Optimality() {}

    /** Throws unless the result is solved and meets the optimality conditions. */
    public static void require(Problem problem, Result result) {
        double error = error(problem, result);
        if (result.status() != Status.SOLVED || !(error <= TOLERANCE)) {
            throw new IllegalStateException("wrong answer: " + result + ", off the optimality conditions by " + error);
        }
    }

    /** The largest relative error in Ax + By = c and in x = prox(x + A' lambda), which hold at the optimum alone. */
    public static double error(Problem problem, Result result) {
        double[] multiplier = result.multiplier();
        double[] residual = MathArrays.scale(-1, problem.c());
        double scale = Vectors.norm(residual);

        for (int i = 0; i < problem.blocks().size(); i++) {
            Block block = problem.blocks().get(i);
            double[] x = result.block(i);
            double[] image = new double[block.map().rows()];
            block.map().apply(x, image);
            for (int k = 0; k < image.length; k++) {
                residual[block.firstRow() + k] += image[k];
            }
            scale = Math.max(scale, Vectors.norm(image));
        }
        double error = IntStream.range(0, problem.blocks().size())
                .parallel()
                .mapToDouble(i -> stationarity(problem.blocks().get(i), result.block(i), multiplier))
                .max()
                .orElseThrow();
        return Math.max(error, Vectors.norm(residual) / (1 + scale));
    }

    private static double stationarity(Block block, double[] x, double[] multiplier) {
        int first = block.firstRow();
        double[] v = new double[x.length];
        block.map()
                .applyTranspose(
                        Arrays.copyOfRange(
                                multiplier, first, first + block.map().rows()),
                        v);
        Vectors.addMultiple(1, x, v, x.length);
        double[] prox = new double[x.length];
        block.function().orElseThrow().prox(v, 1, prox);
        return MathArrays.distance(prox, x) / (1 + Vectors.norm(v));
    }
}
