package io.gsadmm.bench.paper;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.Arrays;
import java.util.List;

/** An iterate (X, S, L) with the paper's error measures, each computed on demand. Valid only during its run. */
final class LatentPoint {
    private final Instance instance;
    private final EigenWorkspace workspace;
    private final int iteration;
    private final List<double[]> matrices;
    private final List<double[]> previous;
    private double ier = Double.NaN;
    private double objective = Double.NaN;

    LatentPoint(
            Instance instance,
            EigenWorkspace workspace,
            int iteration,
            List<double[]> matrices,
            List<double[]> previous) {
        this.instance = instance;
        this.workspace = workspace;
        this.iteration = iteration;
        this.matrices = matrices;
        this.previous = previous;
    }

    LatentPoint followedBy(List<double[]> next) {
        return new LatentPoint(instance, workspace, iteration + 1, next, matrices);
    }

    int iteration() {
        return iteration;
    }

    /** IER: the largest absolute row sum of the change in X, S or L. */
    double ier() {
        if (Double.isNaN(ier)) {
            ier = 0;
            for (int k = 0; k < matrices.size(); k++) {
                ier = Math.max(ier, largestRowSum(matrices.get(k), previous.get(k)));
            }
        }
        return ier;
    }

    /** F. It is infinite if X is not positive definite; a relaxed L that has left its cone is not charged for it. */
    double objective() {
        if (Double.isNaN(objective)) {
            double[] x = matrices.get(0);
            objective = instance.linearTerms(x, matrices.get(1), matrices.get(2)) - workspace.logDeterminant(x, 0, x);
        }
        return objective;
    }

    /** OER: the relative error of F. */
    double oer(double optimum) {
        return Math.abs(objective() - optimum) / Math.abs(optimum);
    }

    /** CER: the norm of X - S + L. */
    double cer(Reading reading) {
        double[] residual = new double[matrices.get(0).length];
        Arrays.setAll(residual, k -> matrices.get(0)[k] - matrices.get(1)[k] + matrices.get(2)[k]);
        if (reading == Reading.PRINTED) {
            return Vectors.norm(residual);
        }
        double[] values = workspace.eigenvalues(residual, 0, residual);
        return Math.max(-values[0], values[values.length - 1]);
    }

    private double largestRowSum(double[] a, double[] b) {
        double[] sums = new double[instance.order()];
        for (int j = 0; j < sums.length; j++) {
            int start = Packed.index(0, j);
            for (int i = 0; i < j; i++) {
                double entry = Math.abs(a[start + i] - b[start + i]) * (1 / Packed.ROOT_2);
                sums[i] += entry;
                sums[j] += entry;
            }
            sums[j] += Math.abs(a[start + j] - b[start + j]);
        }
        return Arrays.stream(sums).max().orElse(0);
    }
}
