package io.gsadmm.internal.tasks;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Loops over a range in stripes that depend on its length alone, so that sums do not depend on the threads. */
public final class Stripes {
    /** The entries that one task sweeps: about 10 microseconds, well above the cost of handing it out. */
    public static final int WORK = 16_384;

    /**
     * A sweep that is shared out at all is cut into a multiple of this many tasks, if it can be, to suit a machine of
     * any size.
     */
    public static final int TASKS = 64;

    /** How much finer than the usual task it may be cut for that. */
    private static final int FINEST = 8;

    private Stripes() {}

    /** The entries for each task of a sweep over {@code total}, where {@code usual} of them are well worth a task. */
    public static long taskSize(long total, int usual) {
        if (total <= usual / 2) {
            return usual;
        }
        long tasks = TASKS * (1 + total / usual / TASKS);
        return Math.max(usual / FINEST, (total + tasks - 1) / tasks);
    }

    /** Work on the indices from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface Task {
        void run(int from, int to);
    }

    /** A partial sum over the indices from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface Sum {
        double over(int from, int to);
    }

    /** The columns for each task of a sweep over a triangle of order n. */
    public static int columns(int n) {
        return 1 + 2 * WORK / Math.max(1, n);
    }

    public static int count(int length, int width) {
        return (int) (((long) length + width - 1) / width);
    }

    public static void forEach(Workers workers, int length, Task task) {
        forEach(workers, length, WORK, task);
    }

    /** Stripes of equal size, no wider than {@code width}. The last starts first: in a triangle it is the largest. */
    public static void forEach(Workers workers, int length, int width, Task task) {
        int count = count(length, width);
        if (count == 1) {
            task.run(0, length);
        } else {
            workers.forEach(count, k -> task.run(edge(count - 1 - k, count, length), edge(count - k, count, length)));
        }
    }

    public static double sum(Workers workers, int length, Sum sum) {
        return sum(workers, length, WORK, sum);
    }

    public static double sum(Workers workers, int length, int width, Sum sum) {
        int count = count(length, width);
        if (count == 1) {
            return sum.over(0, length);
        }
        double[] parts = new double[count];
        workers.forEach(
                count, k -> parts[k] = sum.over(edge(count - 1 - k, count, length), edge(count - k, count, length)));
        return Vectors.sum(parts);
    }

    /** The result for each index. */
    @SuppressWarnings("unchecked") // The array holds only results, and is never seen as an array.
    public static <R> List<R> map(Workers workers, int length, int width, IntFunction<R> work) {
        Object[] results = new Object[length];
        forEach(workers, length, width, (from, to) -> {
            for (int i = from; i < to; i++) {
                results[i] = work.apply(i);
            }
        });
        return (List<R>) Arrays.asList(results);
    }

    /** An array for each index. */
    public static double[][] arrays(Workers workers, int length, int width, IntFunction<double[]> work) {
        double[][] results = new double[length][];
        forEach(workers, length, width, (from, to) -> {
            for (int i = from; i < to; i++) {
                results[i] = work.apply(i);
            }
        });
        return results;
    }

    /** Vectors of zeros. One thread clears each, so long ones are made side by side. */
    public static double[][] zeros(Workers workers, int count, int length) {
        return arrays(workers, count, length > WORK ? 1 : count, k -> new double[length]);
    }

    private static int edge(int k, int count, int length) {
        return (int) ((long) length * k / count);
    }
}
