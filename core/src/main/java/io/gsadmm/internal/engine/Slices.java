package io.gsadmm.internal.engine;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Cuts parts of a point into slices that fit the cache, and packs the slices into tasks of even size. */
public final class Slices {
    private static final int LENGTH = 2048;
    /** A sweep that is shared out at all is cut into this many tasks, if it can be, to suit a machine of any size. */
    private static final int TASKS = 64;
    /** How much finer than the usual task it may be cut for that. */
    private static final int FINEST = 8;

    private final List<Slice> slices = new ArrayList<>();
    private final int[] taskEdges;
    private final Workers workers;

    /** Entries of one part; {@code id} counts the slices from 0. */
    public record Slice(int id, int part, int from, int length) {}

    /** Slices of the given parts of points shaped like {@code shape}, at most about {@code work} entries a task. */
    public Slices(Point shape, IntStream parts, int work, Workers workers) {
        this.workers = workers;
        parts.forEach(part -> {
            int size = shape.part(part).length;
            for (int k = 0; k < Stripes.count(size, LENGTH); k++) {
                slices.add(new Slice(slices.size(), part, k * LENGTH, Math.min(LENGTH, size - k * LENGTH)));
            }
        });
        IntStream.Builder edges = IntStream.builder().add(0);
        long size = taskSize(slices.stream().mapToLong(Slice::length).sum(), work);
        int filled = 0;
        for (Slice slice : slices) {
            filled += slice.length;
            if (filled >= size || slice.id == slices.size() - 1) {
                edges.add(slice.id + 1);
                filled = 0;
            }
        }
        taskEdges = edges.build().toArray();
    }

    /** The entries for each task of a sweep over {@code total}, where {@code usual} of them are well worth a task. */
    public static long taskSize(long total, int usual) {
        return total <= usual / 2 ? usual : Math.max(usual / FINEST, Math.min(usual, total / TASKS));
    }

    public int count() {
        return slices.size();
    }

    /**
     * Runs {@code action} on every slice, with an array of {@code width} sums to add to, and returns the totals. They
     * are added in an order that depends on the slices alone.
     */
    public double[] sum(int width, BiConsumer<Slice, double[]> action) {
        double[][] partial = new double[taskEdges.length - 1][];
        workers.forEach(partial.length, task -> {
            double[] sums = new double[width];
            for (int k = taskEdges[task]; k < taskEdges[task + 1]; k++) {
                action.accept(slices.get(k), sums);
            }
            partial[task] = sums;
        });
        double[] totals = new double[width];
        for (double[] sums : partial) {
            Vectors.addMultiple(1, sums, totals, width);
        }
        return totals;
    }

    public void forEach(Consumer<Slice> action) {
        sum(0, (slice, sums) -> action.accept(slice));
    }
}
