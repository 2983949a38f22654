package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import java.util.OptionalInt;

/** {@code sum w_g |x_g|_2 + l1 |x|_1}. Its prox is that of the second term, then that of the first. */
public final class SparseGroupLasso implements ConvexFunction {
    private final GroupLasso groups;
    private final L1Norm entries;

    public SparseGroupLasso(GroupLasso groups, double l1) {
        this.groups = groups;
        entries = new L1Norm(Entries.all("l1", l1));
    }

    @Override
    public double value(double[] x) {
        return groups.value(x) + entries.value(x);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        entries.prox(v, step, out);
        groups.prox(out, step, out);
    }

    @Override
    public OptionalInt size() {
        return groups.size();
    }
}
