package io.gsadmm.bench.scaling;

import io.gsadmm.bench.workload.Workload;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which problems are measured on how many threads. */
record Grid(int cores, boolean quick) {
    private static final List<Integer> FEW = List.of(1, 8, Shape.LARGEST);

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
        return threads().stream().filter(count -> count <= Shape.LARGEST).toList();
    }

    /** The values that p and q take. */
    List<Integer> blockCounts() {
        return quick ? FEW : doublings(Shape.LARGEST);
    }

    /** The largest come first, and so warm up the JVM for the others. */
    List<Shape> shapes(Workload workload) {
        Stream<Shape> lines = blockCounts().stream()
                .flatMap(k -> workload.hasTwoSizes() && !quick
                        ? Stream.of(new Shape(workload, k, 1), new Shape(workload, 1, k), Shape.square(workload, k))
                        : Stream.of(Shape.square(workload, k)));
        Stream<Shape> weak = weakThreads().stream().map(k -> Shape.square(workload, k));
        Stream<Shape> crossed = FEW.stream().flatMap(p -> FEW.stream().map(q -> new Shape(workload, p, q)));
        return Stream.concat(Stream.concat(lines, weak), quick || !workload.hasTwoSizes() ? Stream.empty() : crossed)
                .distinct()
                .sorted(Comparator.comparingInt(shape -> -shape.p() - shape.q()))
                .toList();
    }

    /** A quick run tries every count only on the largest problem, so that its length barely depends on the cores. */
    List<Integer> threads(Shape shape) {
        if (!quick || shape.equals(Shape.largest(shape.workload()))) {
            return threads();
        }
        return threads().stream()
                .filter(count -> count == 1 || count == cores || shape.equals(Shape.square(shape.workload(), count)))
                .toList();
    }
}
