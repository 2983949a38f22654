package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.BlockException;
import io.gsadmm.Workers;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Does a piece of the set-up for every block, side by side unless the problem is small. */
final class Tasks {
    /** A light piece of work takes as long as about this many entries. */
    private static final int LIGHT_WORK = 64;

    private final List<Block> blocks;
    private final Workers workers;
    private final int blocksPerTask;

    Tasks(List<Block> blocks, Workers workers) {
        this.blocks = blocks;
        this.workers = workers;
        double work = Stripes.sum(
                workers,
                blocks.size(),
                Stripes.WORK / LIGHT_WORK,
                (from, to) -> blocks.subList(from, to).stream()
                        .mapToDouble(
                                block -> (double) block.size() * block.map().rows())
                        .sum());
        blocksPerTask =
                (int) Math.max(Math.max(1, blocks.size() / 256), Math.min(1, Stripes.WORK / work) * blocks.size());
    }

    /** The result for each block. The work calls the block's own code, so an exception names the block. */
    <T> List<T> map(IntFunction<T> work) {
        return Stripes.map(workers, blocks.size(), blocksPerTask, i -> {
            try {
                return work.apply(i);
            } catch (RuntimeException e) {
                throw new BlockException(blocks.get(i).name(), e);
            }
        });
    }

    /** An array for each block, and then one for the index after the last. */
    double[][] parts(IntFunction<double[]> work) {
        return Stripes.arrays(
                workers, blocks.size() + 1, blocksPerTask + (blocksPerTask < blocks.size() ? 0 : 1), work);
    }

    /** A number for each block that takes next to no work. */
    int[] count(IntUnaryOperator number) {
        int[] numbers = new int[blocks.size()];
        Stripes.forEach(workers, numbers.length, Stripes.WORK / LIGHT_WORK, (from, to) -> {
            for (int i = from; i < to; i++) {
                numbers[i] = number.applyAsInt(i);
            }
        });
        return numbers;
    }

    double sum(IntToDoubleFunction term) {
        return Stripes.sum(workers, blocks.size(), blocksPerTask, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += term.applyAsDouble(i);
            }
            return sum;
        });
    }

    /** NaN if any is. */
    double largest(IntToDoubleFunction value) {
        return overRuns(run -> run.mapToDouble(value).max().orElseThrow()).stream()
                .reduce(Math::max)
                .orElseThrow();
    }

    private <T> List<T> overRuns(Function<IntStream, T> work) {
        return Stripes.map(
                workers,
                Stripes.count(blocks.size(), blocksPerTask),
                1,
                k -> work.apply(
                        IntStream.range(k * blocksPerTask, (int) Math.min(blocks.size(), (k + 1L) * blocksPerTask))));
    }

    boolean any(IntPredicate test) {
        return sum(i -> test.test(i) ? 1 : 0) > 0;
    }

    /** The geometric mean of a vector from each block. */
    double typical(IntFunction<double[]> values) {
        return GeometricMean.join(means(values));
    }

    List<GeometricMean> means(IntFunction<double[]> values) {
        return overRuns(run -> {
            GeometricMean mean = new GeometricMean();
            run.mapToObj(values).forEach(mean::add);
            return mean;
        });
    }

    /** A vector over the rows, filled side by side. */
    double[] vector(int length, IntToDoubleFunction entry) {
        return fill(new double[length], entry);
    }

    /** Overwrites a vector over the rows side by side, and returns it. */
    double[] fill(double[] values, IntToDoubleFunction entry) {
        Stripes.forEach(workers, values.length, Stripes.WORK / 8, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = entry.applyAsDouble(i);
            }
        });
        return values;
    }

    /** The largest entry over the least; NaN if any is. */
    double spread(double[] values) {
        int width = Stripes.WORK / 8;
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        Stripes.map(
                        workers,
                        Stripes.count(values.length, width),
                        1,
                        k -> Arrays.stream(values, k * width, k * width + Math.min(width, values.length - k * width))
                                .summaryStatistics())
                .forEach(range::combine);
        return range.getMax() / range.getMin();
    }

    Workers workers() {
        return workers;
    }
}
