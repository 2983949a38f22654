package io.gsadmm.internal.algebra.sparse;

import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A sparse factorisation L D L' without pivoting, which exists in any order for a quasi-definite matrix. The pattern is
 * fixed; the entries may change from one factorisation to the next.
 */
public final class SparseLdl {
    private final int[] order;
    private final int[] rank;
    /** The matrix's strict lower triangle by rows, in the order of elimination. */
    private final int[] rowStart;

    private final int[] columns;
    private final double[] values;
    private final int[] parent;
    private final int[] counts;
    private final double[] work;
    private double multiplications;
    private @Nullable LdlFactor factor;

    private SparseLdl(int[] order, Consumer<LinearMap.EntryVisitor> entries) {
        this.order = order;
        int n = order.length;
        rank = new int[n];
        for (int k = 0; k < n; k++) {
            rank[order[k]] = k;
        }
        rowStart = new int[n + 1];
        entries.accept((i, j, value) -> rowStart[Math.max(rank[i], rank[j]) + 1]++);
        for (int k = 0; k < n; k++) {
            rowStart[k + 1] += rowStart[k];
        }
        columns = new int[rowStart[n]];
        values = new double[rowStart[n]];
        refill(entries);
        parent = new int[n];
        counts = new int[n];
        work = new double[n];
    }

    /**
     * Plans the factorisation of a symmetric matrix, unless it takes more than {@code mostWork} multiplications.
     *
     * @param entries lists the entries off the diagonal, one of each symmetric pair
     */
    public static Optional<SparseLdl> plan(int size, Consumer<LinearMap.EntryVisitor> entries, double mostWork) {
        return plan(size, entries, i -> false, mostWork);
    }

    /** The same, with some unknowns eliminated {@code first}; no entry may join two of them. */
    public static Optional<SparseLdl> plan(
            int size, Consumer<LinearMap.EntryVisitor> entries, IntPredicate first, double mostWork) {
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
        return MinimumDegree.order(neighbours, first, mostWork)
                .map(order -> new SparseLdl(order, entries))
                .filter(ldl -> ldl.analyse(mostWork));
    }

    /** Takes new values for the entries that were planned for. */
    public void refill(Consumer<LinearMap.EntryVisitor> entries) {
        int[] next = rowStart.clone();
        entries.accept((i, j, value) -> {
            int at = next[Math.max(rank[i], rank[j])]++;
            columns[at] = Math.min(rank[i], rank[j]);
            values[at] = value;
        });
    }

    /** Finds the elimination tree and the length of each column of L. */
    private boolean analyse(double mostWork) {
        int[] seenAt = new int[order.length];
        for (int k = 0; k < order.length && multiplications <= mostWork; k++) {
            parent[k] = -1;
            seenAt[k] = k;
            long steps = 0;
            for (int at = rowStart[k]; at < rowStart[k + 1]; at++) {
                for (int j = columns[at]; seenAt[j] != k; j = parent[j]) {
                    parent[j] = parent[j] < 0 ? k : parent[j];
                    steps += counts[j]++;
                    seenAt[j] = k;
                }
            }
            multiplications += steps;
        }
        return multiplications <= mostWork && entries() < Integer.MAX_VALUE / 2;
    }

    /** The number of entries in L. */
    public long entries() {
        return Arrays.stream(counts).asLongStream().sum();
    }

    /** The memory that the first factorisation allocates. */
    public double bytes() {
        return 20.0 * entries();
    }

    /** The multiplications of one factorisation. */
    public double multiplications() {
        return multiplications;
    }

    /** Factorises with this diagonal. Returns false unless every pivot has the sign of its diagonal entry. */
    public boolean factorise(double[] diagonal) {
        return factorise(diagonal, false);
    }

    /** The same, but a pivot that is lost in the rounding of its own terms is raised above that. */
    public boolean factoriseMending(double[] diagonal) {
        return factorise(diagonal, true);
    }

    private boolean factorise(double[] diagonal, boolean mend) {
        if (factor == null) {
            factor = new LdlFactor(rowStart, columns, parent, counts);
        }
        for (int k = 0; k < order.length; k++) {
            work[k] = diagonal[order[k]];
        }
        return factor.factorise(work, values, mend);
    }

    /** Solves in place for the first {@code x.length} unknowns; the rest of the right-hand side is 0. */
    public void solve(double[] x) {
        Arrays.fill(work, 0);
        for (int i = 0; i < x.length; i++) {
            work[rank[i]] = x[i];
        }
        Objects.requireNonNull(factor).solve(work);
        for (int i = 0; i < x.length; i++) {
            x[i] = work[rank[i]];
        }
    }
}
