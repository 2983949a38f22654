package io.gsadmm.internal.setup.block;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The rows that a block touches, as ascending runs. The block's image holds them one after the other. */
public final class RowSet {
    private final int[] starts;
    private final int[] offsets;

    private RowSet(int[] starts, int[] offsets) {
        this.starts = starts;
        this.offsets = offsets;
    }

    public static RowSet range(int first, int count) {
        return new RowSet(new int[] {first}, new int[] {0, count});
    }

    /** The set of these distinct, ascending rows. */
    public static RowSet of(int[] rows) {
        int[] heads = IntStream.rangeClosed(0, rows.length)
                .filter(i -> i == 0 || i == rows.length || rows[i] != rows[i - 1] + 1)
                .toArray();
        int[] starts = new int[heads.length - 1];
        Arrays.setAll(starts, run -> rows[heads[run]]);
        return new RowSet(starts, heads);
    }

    /** A stretch of consecutive rows, and where the image holds it. */
    @FunctionalInterface
    public interface RunVisitor {
        void run(int row, int offset, int length);
    }

    public int size() {
        return offsets[starts.length];
    }

    /** The entries of a vector over all rows that lie on these. */
    public double[] gather(double[] all) {
        double[] part = new double[size()];
        gather(all, part);
        return part;
    }

    public void gather(double[] all, double[] part) {
        for (int run = 0; run < starts.length; run++) {
            System.arraycopy(all, starts[run], part, offsets[run], offsets[run + 1] - offsets[run]);
        }
    }

    /** Adds a vector on these rows to one over all rows. */
    public void addTo(double[] all, double[] part) {
        addTo(all, 1, part);
    }

    public void addTo(double[] all, double factor, double[] part) {
        for (int run = 0; run < starts.length; run++) {
            Vectors.addMultiple(factor, part, offsets[run], all, starts[run], offsets[run + 1] - offsets[run]);
        }
    }

    public boolean sameAs(RowSet other) {
        return Arrays.equals(starts, other.starts) && Arrays.equals(offsets, other.offsets);
    }

    public int runs() {
        return starts.length;
    }

    public void forEachRun(RunVisitor visitor) {
        forEachRun(0, size(), visitor);
    }

    /** Visits the rows at the image's positions from {@code from} up to, but not including, {@code to}. */
    public void forEachRun(int from, int to, RunVisitor visitor) {
        int found = from == 0 ? 0 : Arrays.binarySearch(offsets, from);
        for (int run = found >= 0 ? found : -found - 2; run < starts.length && offsets[run] < to; run++) {
            int begin = Math.max(from, offsets[run]);
            visitor.run(starts[run] + begin - offsets[run], begin, Math.min(to, offsets[run + 1]) - begin);
        }
    }
}
