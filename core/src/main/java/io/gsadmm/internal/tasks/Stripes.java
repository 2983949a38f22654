package io.gsadmm.internal.tasks;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;

/** Loops over a range in stripes that depend on its length alone, so that sums do not depend on the threads. */
public final class Stripes {
    /** The entries that one task sweeps: about 10 microseconds, well above the cost of handing it out. */
    public static final int WORK = 16_384;

    private Stripes() {}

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

    private static int edge(int k, int count, int length) {
        return (int) ((long) length * k / count);
    }
}
