package io.gsadmm.internal.algebra.sparse;

import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A sparse factorisation L D L' without pivoting, which exists in any order for a quasi-definite matrix. The entries
 * off the diagonal are fixed; the diagonal may change from one factorisation to the next.
 */
public final class SparseLdl {
    private final int[] order;
    /** The strict lower triangle by rows, in the order of elimination. */
    private final int[][] columns;

    private final double[][] values;
    private final int[] parent;
    private final int[] counts;
    private final double[] pivots;
    private final double[] work;
    private int[] start = {};
    private int[] factorRows = {};
    private double[] factor = {};

    private SparseLdl(int[] order, Consumer<LinearMap.EntryVisitor> entries) {
        this.order = order;
        int n = order.length;
        int[] rank = new int[n];
        for (int k = 0; k < n; k++) {
            rank[order[k]] = k;
        }
        int[] lengths = new int[n];
        entries.accept((i, j, value) -> lengths[Math.max(rank[i], rank[j])]++);
        columns = new int[n][];
        values = new double[n][];
        Arrays.setAll(columns, k -> new int[lengths[k]]);
        Arrays.setAll(values, k -> new double[lengths[k]]);
        entries.accept((i, j, value) -> {
            int row = Math.max(rank[i], rank[j]);
            columns[row][--lengths[row]] = Math.min(rank[i], rank[j]);
            values[row][lengths[row]] = value;
        });
        parent = new int[n];
        counts = new int[n];
        pivots = new double[n];
        work = new double[n];
    }

    /**
     * Plans the factorisation of a symmetric matrix, unless it takes more than {@code mostWork} multiplications.
     *
     * @param entries lists the entries off the diagonal, one of each symmetric pair
     */
    public static Optional<SparseLdl> plan(int size, Consumer<LinearMap.EntryVisitor> entries, double mostWork) {
        int[] degrees = new int[size];
        entries.accept((i, j, value) -> {
            degrees[i]++;
            degrees[j]++;
        });
        int[][] neighbours = new int[size][];
        Arrays.setAll(neighbours, i -> new int[degrees[i]]);
        entries.accept((i, j, value) -> {
            neighbours[i][--degrees[i]] = j;
            neighbours[j][--degrees[j]] = i;
        });
        return MinimumDegree.order(neighbours, mostWork)
                .map(order -> new SparseLdl(order, entries))
                .filter(ldl -> ldl.analyse(mostWork));
    }

    /** Finds the elimination tree and the length of each column of L. */
    private boolean analyse(double mostWork) {
        int[] seenAt = new int[order.length];
        double multiplications = 0;
        for (int k = 0; k < order.length && multiplications <= mostWork; k++) {
            parent[k] = -1;
            seenAt[k] = k;
            for (int first : columns[k]) {
                for (int j = first; seenAt[j] != k; j = parent[j]) {
                    parent[j] = parent[j] < 0 ? k : parent[j];
                    multiplications += counts[j]++;
                    seenAt[j] = k;
                }
            }
        }
        return multiplications <= mostWork && entries() < Integer.MAX_VALUE / 2;
    }

    /** The number of entries in L. */
    public long entries() {
        return Arrays.stream(counts).asLongStream().sum();
    }

    /** Factorises with this diagonal. Returns false unless every pivot has the sign of its diagonal entry. */
    public boolean factorise(double[] diagonal) {
        int n = order.length;
        if (start.length == 0) {
            start = new int[n + 1];
            for (int k = 0; k < n; k++) {
                start[k + 1] = start[k] + counts[k];
            }
            factorRows = new int[start[n]];
            factor = new double[start[n]];
        }
        int[] ends = Arrays.copyOf(start, n);
        int[] seenAt = new int[n];
        int[] stack = new int[n];
        Arrays.fill(work, 0);
        for (int k = 0; k < n; k++) {
            double pivot = diagonal[order[k]];
            for (int top = scatterRow(k, seenAt, stack); top < n; top++) {
                int j = stack[top];
                double entry = work[j];
                work[j] = 0;
                subtractColumn(start[j], ends[j], entry);
                factorRows[ends[j]] = k;
                factor[ends[j]] = entry / pivots[j];
                pivot -= entry * factor[ends[j]++];
            }
            if (!(pivot / diagonal[order[k]] > 0 && Double.isFinite(pivot))) {
                return false;
            }
            pivots[k] = pivot;
        }
        return true;
    }

    /** Puts row k in the work array and the pattern of row k of L, children first, on the stack. Returns its top. */
    private int scatterRow(int k, int[] seenAt, int[] stack) {
        int top = stack.length;
        seenAt[k] = k;
        for (int at = 0; at < columns[k].length; at++) {
            work[columns[k][at]] += values[k][at];
            int length = 0;
            for (int j = columns[k][at]; seenAt[j] != k; j = parent[j]) {
                stack[length++] = j;
                seenAt[j] = k;
            }
            top -= length;
            System.arraycopy(stack, 0, stack, top, length);
        }
        return top;
    }

    private void subtractColumn(int from, int to, double multiple) {
        for (int at = from; at < to; at++) {
            work[factorRows[at]] -= factor[at] * multiple;
        }
    }

    /** Solves in place for the first {@code x.length} unknowns; the rest of the right-hand side is 0. */
    public void solve(double[] x) {
        int n = order.length;
        for (int k = 0; k < n; k++) {
            work[k] = order[k] < x.length ? x[order[k]] : 0;
        }
        for (int k = 0; k < n; k++) {
            subtractColumn(start[k], start[k + 1], work[k]);
        }
        for (int k = n - 1; k >= 0; k--) {
            double sum = work[k] / pivots[k];
            for (int at = start[k]; at < start[k + 1]; at++) {
                sum -= factor[at] * work[factorRows[at]];
            }
            work[k] = sum;
            if (order[k] < x.length) {
                x[order[k]] = sum;
            }
        }
    }
}
