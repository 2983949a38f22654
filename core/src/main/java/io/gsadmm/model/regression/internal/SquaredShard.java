package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.RidgeSystem;
import java.util.Arrays;

/** {@code |A x - y|^2 / (2 N)}. */
final class SquaredShard implements Shard {
    private final double[][] rows;
    private final double[] y;
    private final double total;
    private final RidgeSystem system;
    private final double[] products;

    SquaredShard(double[][] rows, double[] y, double total, Backend backend) {
        this.rows = rows;
        this.y = y;
        this.total = total;
        system = new RidgeSystem(rows, backend);
        system.weigh(i -> 1 / total);
        products = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            Vectors.addMultiple(y[i] / total, rows[i], products, products.length);
        }
    }

    @Override
    public double[] step(double[] target, double weight, double[] memory) {
        double[] x = new double[products.length];
        Arrays.setAll(x, j -> products[j] + weight * target[j]);
        system.solve(weight, x, x);
        return x;
    }

    @Override
    public Evidence evidence(double[] w) {
        Evidence evidence = new Evidence(w.length);
        for (int i = 0; i < rows.length; i++) {
            evidence.addResidual(rows[i], y[i] - Vectors.dot(rows[i], w, w.length), 1 / total);
        }
        return evidence;
    }
}
