package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;

import io.gsadmm.Backend;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Everything that the report measures. */
final class Study {
    private final Grid grid;
    private final Effort effort;
    private final Backend backend;
    private final List<Workload> workloads;
    private final Jmh jmh;
    private final Map<Point, Timing> timings = new HashMap<>();
    private final Map<Shape, Trace> traces = new HashMap<>();
    private final Map<Workload, Growth> growths = new EnumMap<>(Workload.class);
    private final Estimate barrier;
    private final Estimate tinySerial;
    private final Estimate tinyParallel;

    private record Point(Shape shape, int threads) {}

    /** Measures, and prints a line for each problem. */
    Study(Grid grid, Effort effort, Backend backend, List<Workload> workloads) {
        this.grid = grid;
        this.effort = effort;
        this.backend = backend;
        this.workloads = workloads;
        jmh = new Jmh(backend);
        for (Workload workload : workloads) {
            grid.shapes(workload).forEach(this::measure);
            growths.put(workload, Growth.of(workload, backend, effort.traces()));
        }
        barrier = jmh.barrier(grid.cores(), effort.thorough());
        // Whichever came first would pay for compiling the paths that only a tiny problem takes.
        new Jmh(backend).tiny(grid.cores(), effort.thorough());
        tinySerial = jmh.tiny(SERIAL, effort.thorough());
        tinyParallel = jmh.tiny(grid.cores(), effort.thorough());
    }

    private void measure(Shape shape) {
        boolean largest = shape.equals(Shape.largest(shape.workload()));
        if (shape.p() == shape.q()) {
            traces.put(shape, Trace.of(shape.problem(), backend, (largest ? 2 : 1) * effort.traces()));
        }
        Effort usual = Math.max(shape.p(), shape.q()) == Shape.LARGEST ? effort.brief() : effort;
        for (int threads : grid.threads(shape)) {
            Effort spent = largest && threads == grid.cores() ? effort.thorough() : usual;
            timings.put(new Point(shape, threads), jmh.solve(shape, threads, spent));
        }
        timings.put(new Point(shape, SERIAL), jmh.solve(shape, SERIAL, largest ? effort.thorough() : usual));
        int most = grid.cores();
        System.out.println(Texts.format(
                "%-9s p = %2d, q = %2d: %4d iterations, %8.4f s serial, speedup %.2f on %d threads",
                shape.workload().label(),
                shape.p(),
                shape.q(),
                timing(shape, SERIAL).iterations(),
                timing(shape, SERIAL).seconds().value(),
                speedup(shape, most).value(),
                most));
    }

    Grid grid() {
        return grid;
    }

    Effort effort() {
        return effort;
    }

    Backend backend() {
        return backend;
    }

    List<Workload> workloads() {
        return workloads;
    }

    Timing timing(Shape shape, int threads) {
        return Objects.requireNonNull(timings.get(new Point(shape, threads)));
    }

    /** Against the serial scheduler. */
    Estimate speedup(Shape shape, int threads) {
        return timing(shape, SERIAL).seconds().over(timing(shape, threads).seconds());
    }

    Estimate efficiency(Shape shape, int threads) {
        return speedup(shape, threads).times(1.0 / threads);
    }

    /** A serial iteration with one block in each group, over a parallel one with a block for each thread. */
    Estimate weakEfficiency(Workload workload, int threads) {
        return timing(Shape.square(workload, 1), SERIAL)
                .iterationSeconds()
                .over(timing(Shape.square(workload, threads), threads).iterationSeconds());
    }

    /** Only for shapes with p = q. */
    Trace trace(Shape shape) {
        return Objects.requireNonNull(traces.get(shape));
    }

    double projectedSpeedup(Shape shape, int threads) {
        return trace(shape).speedup(threads, barrier.value());
    }

    Growth growth(Workload workload) {
        return Objects.requireNonNull(growths.get(workload));
    }

    Estimate barrier() {
        return barrier;
    }

    Estimate tinySerial() {
        return tinySerial;
    }

    Estimate tinyParallel() {
        return tinyParallel;
    }

    byte[] json() {
        return jmh.json();
    }
}
