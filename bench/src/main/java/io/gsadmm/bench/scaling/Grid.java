package io.gsadmm.bench.scaling;

import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which problems are measured on how many threads. */
record Grid(int cores, boolean quick) {
    /** The last step of the scale. A full run has two blocks of a group for each thread that it projects to. */
    int top() {
        return quick ? Trace.MOST_THREADS : 2 * Trace.MOST_THREADS;
    }

    /** Small blocks come in bunches, of which a quick run takes half as many. */
    private int top(Workload workload) {
        return quick && !workload.hasTwoSizes() ? top() / 2 : top();
    }

    Shape largest(Workload workload) {
        return Shape.square(workload, top(workload));
    }

    Shape half(Workload workload) {
        return Shape.square(workload, top(workload) / 2);
    }

    /** 1, 2, 4, ... and {@code most} itself. */
    static List<Integer> doublings(int most) {
        return IntStream.concat(IntStream.iterate(1, k -> k < most, k -> 2 * k), IntStream.of(most))
                .boxed()
                .toList();
    }

    List<Integer> threads() {
        return doublings(cores);
    }

    /** The thread counts of weak scaling, where p = q = threads. */
    List<Integer> weakThreads() {
        return threads().stream().filter(count -> count <= top()).toList();
    }

    /** The values that p and q take. */
    private List<Integer> blockCounts(Workload workload) {
        return quick ? List.of(1, 8, top(workload)) : doublings(top());
    }

    /** The largest come first, and so warm up the JVM for the others. */
    List<Shape> shapes(Workload workload) {
        Stream<Shape> lines = blockCounts(workload).stream()
                .flatMap(k -> workload.hasTwoSizes() && !quick
                        ? Stream.of(new Shape(workload, k, 1), new Shape(workload, 1, k), Shape.square(workload, k))
                        : Stream.of(Shape.square(workload, k)));
        Stream<Shape> weak = weakThreads().stream().map(k -> Shape.square(workload, k));
        Stream<Shape> crossed =
                Stream.of(new Shape(workload, Trace.MOST_THREADS, 8), new Shape(workload, 8, Trace.MOST_THREADS));
        return Stream.concat(Stream.concat(lines, weak), quick || !workload.hasTwoSizes() ? Stream.empty() : crossed)
                .distinct()
                .sorted(Comparator.comparingInt(shape -> -shape.p() - shape.q()))
                .toList();
    }

    /** A quick run tries every count only on the largest problem, so that its length barely depends on the cores. */
    List<Integer> threads(Shape shape) {
        if (!quick || shape.equals(largest(shape.workload()))) {
            return threads();
        }
        return threads().stream()
                .filter(count -> count == 1 || count == cores || shape.equals(Shape.square(shape.workload(), count)))
                .toList();
    }
}
