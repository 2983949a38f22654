package io.gsadmm.internal.setup;

import io.gsadmm.Problem;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.block.RowSet;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Adds up a vector from each block on the problem's rows, with no lock and no atomic operation: each task owns a stripe
 * of rows, and adds on it in block order. Where many blocks lie on few rows, tasks first add up bundles of consecutive
 * blocks. Stripes and bundles depend on the problem alone.
 */
public final class RowSums {
    /** Narrower stripes would share most of their cache lines and leave vector loops too short. */
    private static final int LEAST_ROWS = 16;

    /** Bundles are made rather than stripes of fewer rows than this. */
    private static final int FEW_ROWS = 64;

    /** A bundle holds at least this many times the entries of its sum. */
    private static final int LEAST_GAIN = 8;

    /** The bundles' sums may be left to one thread. */
    private static final int MOST_BUNDLES = 2 * Stripes.TASKS;

    /** Starting on a run of rows costs about as much as this many entries. */
    private static final int WORK_PER_RUN = 32;

    private final List<RowSet> blocks;
    private final Workers workers;
    private final int rows;
    private final int width;
    private final List<List<Piece>> stripes = new ArrayList<>();

    /** The first block of each bundle, and then the number of blocks; empty without bundles. */
    private final int[] edges;

    /** The part of one block's vector that lies on one stripe. */
    private record Piece(int block, int row, int offset, int length) {}

    /** Work on a stripe of rows, numbered from 0. */
    @FunctionalInterface
    public interface Stripe {
        void run(int index, int from, int to);
    }

    /** A vector on each block's rows, and a number to multiply it by; 0 leaves the block out. */
    public record Summands(IntFunction<double[]> vectors, IntToDoubleFunction factors) {
        public static Summands of(IntFunction<double[]> vectors) {
            return new Summands(vectors, block -> 1);
        }
    }

    /** Takes the rows of each block. */
    RowSums(Problem problem, List<RowSet> blocks, Tasks tasks) {
        this.blocks = blocks;
        workers = tasks.workers();
        rows = problem.rows();
        int[] costs = tasks.count(
                i -> blocks.get(i).size() + WORK_PER_RUN * blocks.get(i).runs());
        long work = 2L * rows + Arrays.stream(costs).asLongStream().sum();
        long size = Stripes.taskSize(work, 2 * Stripes.WORK);
        boolean bundled = work / size > Math.max(1, rows / FEW_ROWS) && work > 2L * LEAST_GAIN * rows;
        edges = bundled
                ? bundle(
                        costs, problem.p(), Math.max(Math.max(size / 4, work / MOST_BUNDLES), (long) LEAST_GAIN * rows))
                : new int[0];
        work = bundled ? (edges.length + 1L) * rows : work;
        width = Stripes.count(rows, (int) Math.max(1, Math.min(work / size, rows / LEAST_ROWS)));
        for (int k = 0; k < Stripes.count(rows, width); k++) {
            stripes.add(new ArrayList<>());
        }
        for (int block = 0; block < blocks.size() && !bundled; block++) {
            cut(block);
        }
    }

    /** No bundle has blocks of both groups. */
    private static int[] bundle(int[] costs, int p, long size) {
        IntStream.Builder edges = IntStream.builder().add(0);
        long filled = 0;
        for (int end = 1; end <= costs.length; end++) {
            filled += costs[end - 1];
            if (filled >= size || end == p || end == costs.length) {
                edges.add(end);
                filled = 0;
            }
        }
        return edges.build().toArray();
    }

    private void cut(int block) {
        blocks.get(block).forEachRun((first, offset, length) -> {
            int row = first;
            while (row < first + length) {
                int count = Math.min(first + length - row, width - row % width);
                stripes.get(row / width).add(new Piece(block, row, offset + row - first, count));
                row += count;
            }
        });
    }

    /** The rows of each block. */
    List<RowSet> blocks() {
        return blocks;
    }

    public int stripeCount() {
        return stripes.size();
    }

    public void forEachStripe(Stripe work) {
        workers.forEach(stripes.size(), k -> work.run(k, k * width, k * width + Math.min(width, rows - k * width)));
    }

    /** The sum on all rows. */
    public double[] of(Summands summands) {
        Tally tally = new Tally();
        tally.refresh(summands, 0, blocks.size());
        double[] sum = new double[rows];
        forEachStripe((k, from, to) -> tally.add(summands, k, sum));
        return sum;
    }

    /** One sum that is taken again and again. It remembers its bundles' sums. */
    public final class Tally {
        /** One after the other, so that whoever adds them up reads a stream. */
        private final double[] partial = new double[Math.max(0, edges.length - 1) * rows];

        /** Hears that the vectors of these blocks have changed, which are one group or both. */
        public void refresh(Summands summands, int from, int to) {
            if (edges.length > 0) {
                int first = Arrays.binarySearch(edges, from);
                workers.forEach(Arrays.binarySearch(edges, to) - first, k -> addUp(summands, first + k));
            }
        }

        private void addUp(Summands summands, int bundle) {
            double[] sum = new double[rows];
            for (int block = edges[bundle]; block < edges[bundle + 1]; block++) {
                double factor = summands.factors.applyAsDouble(block);
                if (factor != 0) {
                    blocks.get(block).addTo(sum, factor, summands.vectors.apply(block));
                }
            }
            System.arraycopy(sum, 0, partial, bundle * rows, rows);
        }

        /** Adds the sum to one stripe of {@code out}. */
        public void add(Summands summands, int stripe, double[] out) {
            int from = stripe * width;
            for (int at = from; at < partial.length; at += rows) {
                Vectors.addMultiple(1, partial, at, out, from, Math.min(width, rows - from));
            }
            for (Piece piece : stripes.get(stripe)) {
                double factor = summands.factors.applyAsDouble(piece.block);
                if (factor != 0) {
                    Vectors.addMultiple(
                            factor, summands.vectors.apply(piece.block), piece.offset, out, piece.row, piece.length);
                }
            }
        }
    }
}
