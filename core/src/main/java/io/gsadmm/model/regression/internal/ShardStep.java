package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.RidgeSystem;
import io.gsadmm.internal.function.LogisticNewton;

/** A way to take {@link Shard#step}. */
@FunctionalInterface
interface ShardStep {
    /** Each step starts from the last, so errors of this relative size shrink as the iteration converges. */
    double FORCING = 1e-2;

    double[] take(double[] target, double weight, double[] memory);

    /** By one factorisation for each weight. */
    static ShardStep squared(double[][] rows, RowLoss loss, Backend backend) {
        RidgeSystem system = new RidgeSystem(rows, backend);
        system.weigh(loss::share);
        double[] products = loss.rows().combine(loss.descents(new double[rows.length]));
        return (target, weight, memory) -> {
            double[] x = Vectors.of(products.length, j -> products[j] + weight * target[j]);
            system.solve(weight, x, x);
            return x;
        };
    }

    /** By Newton's method. */
    static ShardStep logistic(double[][] rows, RowLoss loss, Backend backend) {
        LogisticNewton newton = new LogisticNewton(rows, loss.y(), loss.weights(), FORCING, backend);
        return (target, weight, memory) -> {
            newton.restore(memory);
            newton.prox(target, 1 / (weight * loss.units().totalWeight()), new double[target.length]);
            return newton.memory();
        };
    }
}
