package io.gsadmm.internal.engine;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Cuts parts of a point into tiles that fit the cache, and packs the tiles into tasks of even size. A tile is a slice
 * of one long part, or several short parts one after the other.
 */
public final class Slices {
    private static final int LENGTH = 2048;

    /** The size of each part, or 0 if it is left out. */
    private final int[] sizes;

    private final List<Tile> tiles = new ArrayList<>();
    private final long entries;
    private final int[] taskEdges;
    private final Workers workers;

    /** Entries of one part, which begin at {@code offset} in their tile. */
    public record Slice(int part, int from, int length, int offset) {}

    /** Entries from {@code from} of the parts from {@code first} up to {@code end}; {@code id} counts from 0. */
    public record Tile(int id, int first, int end, int from, int length) {}

    /** Tiles of the chosen parts of a plan's points, at most about {@code work} entries a task. */
    public Slices(Plan plan, IntPredicate chosen, int work, Workers workers) {
        this.workers = workers;
        int blocks = plan.solvers().size();
        sizes = Arrays.copyOf(
                plan.count(i -> chosen.test(i) ? plan.solvers().get(i).stateSize() : 0), blocks + 1);
        sizes[blocks] = chosen.test(blocks) ? plan.problem().rows() : 0;
        long total = 0;
        for (int part = 0; part < sizes.length; ) {
            part = cut(part);
        }
        for (Tile tile : tiles) {
            total += tile.length;
        }
        entries = total;
        IntStream.Builder edges = IntStream.builder().add(0);
        long size = Stripes.taskSize(total, work);
        long filled = 0;
        for (Tile tile : tiles) {
            filled += tile.length;
            if (filled / size > (filled - tile.length) / size || tile.id == tiles.size() - 1) {
                edges.add(tile.id + 1);
            }
        }
        taskEdges = edges.build().toArray();
    }

    /** Makes the tiles that begin in a part, and returns the first part after them. */
    private int cut(int first) {
        int end = first + 1;
        int length = sizes[first];
        while (end < sizes.length && length + (long) sizes[end] <= LENGTH / 2) {
            length += sizes[end++];
        }
        for (int k = 0; k < Stripes.count(length, LENGTH); k++) {
            tiles.add(new Tile(tiles.size(), first, end, k * LENGTH, Math.min(LENGTH, length - k * LENGTH)));
        }
        return end;
    }

    /** In all the tiles. */
    public long entries() {
        return entries;
    }

    public int tileCount() {
        return tiles.size();
    }

    public void forEach(Tile tile, Consumer<Slice> action) {
        for (int part = tile.first, offset = 0; part < tile.end; part++) {
            int length = Math.min(sizes[part], tile.length);
            if (length > 0) {
                action.accept(new Slice(part, tile.from, length, offset));
                offset += length;
            }
        }
    }

    /**
     * Runs {@code action} on every tile, with an array of {@code width} sums to add to, and returns the totals. They
     * are added in an order that depends on the tiles alone.
     */
    public double[] sumTiles(int width, BiConsumer<Tile, double[]> action) {
        int tasks = taskEdges.length - 1;
        double[] partial = new double[tasks * width];
        workers.forEach(tasks, task -> {
            double[] sums = new double[width];
            for (int k = taskEdges[task]; k < taskEdges[task + 1]; k++) {
                action.accept(tiles.get(k), sums);
            }
            System.arraycopy(sums, 0, partial, task * width, width);
        });
        double[] totals = new double[width];
        for (int at = 0; at < partial.length; at += width) {
            Vectors.addMultiple(1, partial, at, totals, 0, width);
        }
        return totals;
    }

    /** The same for every slice. */
    public double[] sum(int width, BiConsumer<Slice, double[]> action) {
        return sumTiles(width, (tile, sums) -> forEach(tile, slice -> action.accept(slice, sums)));
    }

    public void forEach(Consumer<Slice> action) {
        sumTiles(0, (tile, sums) -> forEach(tile, action));
    }
}
