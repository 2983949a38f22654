package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.operator.Probes;
import io.gsadmm.linear.LinearMap;

/** A block whose A'A is diagonal and positive, so that one prox solves its subproblem exactly. */
public final class OrthogonalBlock extends ProxBlock {
    public OrthogonalBlock(ConvexFunction function, Operator map, LinearMap products, RowSet rows, double[] gram) {
        super(function, map, products, rows, gram);
    }

    @Override
    public void load(double[] start, double[] state) {
        System.arraycopy(start, 0, x, 0, x.length);
        products.apply(x, state);
    }

    @Override
    public void solve(double[] target, double weight, double[] previous, double[] next) {
        products.applyTranspose(target, centre);
        for (int j = 0; j < centre.length; j++) {
            centre[j] /= metric[j];
        }
        prox(weight);
        products.apply(x, next);
    }

    @Override
    double[] newMetric() {
        // Products give the exact lengths of a matrix-free map too.
        return Probes.diagonalGram(map).orElseThrow();
    }
}
