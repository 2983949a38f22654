package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.LogisticNewton;

/** {@code sum log(1 + exp(-y_i a_i'x)) / N}. */
final class LogisticShard implements Shard {
    /** Each step starts from the last, so errors of this relative size shrink as the iteration converges. */
    private static final double FORCING = 1e-2;

    private final double[][] rows;
    private final double[] signs;
    private final double total;
    private final LogisticNewton newton;

    LogisticShard(double[][] rows, double[] signs, double total, Backend backend) {
        this.rows = rows;
        this.signs = signs;
        this.total = total;
        newton = new LogisticNewton(rows, signs, FORCING, backend);
    }

    @Override
    public double[] step(double[] target, double weight, double[] memory) {
        newton.restore(memory);
        newton.prox(target, 1 / (weight * total), new double[target.length]);
        return newton.memory();
    }

    @Override
    public Evidence evidence(double[] w) {
        Evidence evidence = new Evidence(w.length);
        for (int i = 0; i < rows.length; i++) {
            evidence.addMargin(rows[i], signs[i], signs[i] * Vectors.dot(rows[i], w, w.length), 1 / total);
        }
        return evidence;
    }
}
