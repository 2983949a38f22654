package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.OptionalInt;

/** {@code sum w_g |x_g|_2}, over groups that do not overlap. */
public final class GroupLasso implements ConvexFunction {
    private final int[][] members;
    private final Entries weights;
    private final int size;

    public GroupLasso(int[] groups, Entries weights) {
        this.weights = weights.nonNegative();
        size = groups.length;
        Require.that(size > 0, "groups is empty");
        int[] counts = new int[weights.size().orElse(size)];
        for (int i = 0; i < size; i++) {
            if (groups[i] < 0 || groups[i] >= counts.length) {
                throw Require.refusal("groups[%d] must be from 0 to %d, but is %d", i, counts.length - 1, groups[i]);
            }
            counts[groups[i]]++;
        }
        members = new int[Arrays.stream(groups).max().orElseThrow() + 1][];
        Arrays.setAll(members, g -> new int[counts[g]]);
        for (int i = size - 1; i >= 0; i--) {
            members[groups[i]][--counts[groups[i]]] = i;
        }
    }

    @Override
    public double value(double[] x) {
        double sum = 0;
        for (int g = 0; g < members.length; g++) {
            sum += weights.at(g) * norm(x, g);
        }
        return sum;
    }

    /** Here {@code out} may be {@code v}. */
    @Override
    public void prox(double[] v, double step, double[] out) {
        for (int g = 0; g < members.length; g++) {
            double factor = L2Norm.shrinkage(norm(v, g), step * weights.at(g));
            for (int i : members[g]) {
                out[i] = factor == 0 ? 0 : factor * v[i];
            }
        }
    }

    private double norm(double[] x, int group) {
        double sum = 0;
        for (int i : members[group]) {
            sum += x[i] * x[i];
        }
        return Math.sqrt(sum);
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(size);
    }
}
