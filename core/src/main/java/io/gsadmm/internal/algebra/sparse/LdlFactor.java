package io.gsadmm.internal.algebra.sparse;

import java.util.Arrays;

/** The numbers of L and D, for a matrix that is already in its order of elimination. L is formed row by row. */
final class LdlFactor {
    /** A pivot below this share of its terms is their rounding. */
    private static final double LOST = 1e-15;

    /** A pivot of the wrong sign is put down to rounding only below this share. */
    private static final double MENDABLE = 1e-6;

    /** The least share that a mended pivot gets. */
    private static final double MENDED = 1e-13;

    /** From this length on, a column is faster in a loop of its own. */
    private static final int LONG = 10;

    /** The size of the last pivot's terms. */
    private double terms;

    private final int n;
    private final int[] matrixStart;
    private final int[] matrixColumns;
    /** L by columns. Each entry has its column too, so that a solve is one loop, however short the columns. */
    private final int[] start;

    private final int[] rows;
    private final int[] columns;
    private final double[] values;
    /** The columns in each row of L, ascending. */
    private final int[] patternStart;

    private final int[] pattern;
    private final double[] inversePivots;
    private final double[] work;
    /** The columns before this one are short on average, and are swept as one list. */
    private final int firstLong;

    LdlFactor(int[] matrixStart, int[] matrixColumns, int[] parent, int[] counts) {
        this.matrixStart = matrixStart;
        this.matrixColumns = matrixColumns;
        n = parent.length;
        start = new int[n + 1];
        for (int k = 0; k < n; k++) {
            start[k + 1] = start[k] + counts[k];
        }
        rows = new int[start[n]];
        columns = new int[start[n]];
        values = new double[start[n]];
        pattern = new int[start[n]];
        patternStart = new int[n + 1];
        inversePivots = new double[n];
        work = new double[n];
        findPattern(parent);
        int best = 0;
        long least = 0;
        for (int k = 1; k <= n; k++) {
            long cost = start[k] - (long) LONG * k;
            best = cost < least ? k : best;
            least = Math.min(least, cost);
        }
        firstLong = best;
    }

    private void findPattern(int[] parent) {
        int[] ends = Arrays.copyOf(start, n);
        int[] seenAt = new int[n];
        for (int k = 0; k < n; k++) {
            seenAt[k] = k;
            int count = 0;
            for (int at = matrixStart[k]; at < matrixStart[k + 1]; at++) {
                for (int j = matrixColumns[at]; seenAt[j] != k; j = parent[j]) {
                    seenAt[j] = k;
                    columns[ends[j]] = j;
                    rows[ends[j]++] = k;
                    count++;
                }
            }
            patternStart[k + 1] = patternStart[k] + count;
        }
        int[] next = patternStart.clone();
        for (int at = 0; at < rows.length; at++) {
            pattern[next[rows[at]]++] = at;
        }
    }

    boolean factorise(double[] diagonal, double[] matrix, boolean mend) {
        Arrays.fill(work, 0);
        for (int k = 0; k < n; k++) {
            for (int at = matrixStart[k]; at < matrixStart[k + 1]; at++) {
                work[matrixColumns[at]] += matrix[at];
            }
            double pivot = diagonal[k] - eliminateRow(k);
            if (mend && !(pivot * Math.signum(diagonal[k]) > LOST * terms) && Math.abs(pivot) < MENDABLE * terms) {
                pivot = Math.copySign(Math.max(Math.abs(pivot), MENDED * terms), diagonal[k]);
            }
            if (!(pivot / diagonal[k] > 0 && Double.isFinite(pivot))) {
                return false;
            }
            inversePivots[k] = 1 / pivot;
        }
        return true;
    }

    /** Turns the row in the work array into row k of L. Returns what that takes from the pivot. */
    private double eliminateRow(int k) {
        double taken = 0;
        double sizes = 0;
        for (int p = patternStart[k]; p < patternStart[k + 1]; p++) {
            int at = pattern[p];
            int j = columns[at];
            double entry = work[j];
            work[j] = 0;
            subtract(start[j], at, entry, work);
            values[at] = entry * inversePivots[j];
            taken += entry * values[at];
            sizes += Math.abs(entry * values[at]);
        }
        terms = sizes;
        return taken;
    }

    private void subtract(int from, int to, double multiple, double[] x) {
        for (int at = from; at < to; at++) {
            x[rows[at]] -= values[at] * multiple;
        }
    }

    void solve(double[] x) {
        int listed = start[firstLong];
        for (int at = 0; at < listed; at++) {
            x[rows[at]] -= values[at] * x[columns[at]];
        }
        for (int k = firstLong; k < n; k++) {
            subtract(start[k], start[k + 1], x[k], x);
        }
        for (int k = 0; k < n; k++) {
            x[k] *= inversePivots[k];
        }
        for (int k = n - 1; k >= firstLong; k--) {
            x[k] -= dot(start[k], start[k + 1], x);
        }
        for (int at = listed - 1; at >= 0; at--) {
            x[columns[at]] -= values[at] * x[rows[at]];
        }
    }

    private double dot(int from, int to, double[] x) {
        double even = 0;
        double odd = 0;
        int at = from;
        for (; at < to - 1; at += 2) {
            even += values[at] * x[rows[at]];
            odd += values[at + 1] * x[rows[at + 1]];
        }
        return even + (at < to ? odd + values[at] * x[rows[at]] : odd);
    }
}
