package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Optimality;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.time.Duration;
import java.util.ArrayList;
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
    private final Map<Shape, Trace> traces = new HashMap<>();
    private final Map<Workload, Growth> growths = new EnumMap<>(Workload.class);

    /** Measures, and prints a line for each problem. */
    Study(Grid grid, Effort effort, Backend backend, List<Workload> workloads) {
        this.grid = grid;
        this.effort = effort;
        this.backend = backend;
        this.workloads = workloads;
        jmh = new Jmh(backend);
        for (Workload workload : workloads) {
            warmUp(Shape.largest(workload).problem(), effort.warmUp());
            grid.shapes(workload).forEach(this::measure);
        }
        warmUp(Workload.tiny(), effort.warmUp().dividedBy(2));
        List<Point> small = List.of(Point.tiny(SERIAL), Point.tiny(grid.cores()), Point.barrier(grid.cores()));
        new Jmh(backend).measure(small, effort);
        jmh.measure(small, effort.thorough());
        workloads.forEach(workload -> growths.put(workload, Growth.of(workload, backend)));
    }

    /** Takes every scheduler through the engine. A compiler that is still at work would take a core from the solver. */
    private void warmUp(Problem problem, Duration time) {
        long start = System.nanoTime();
        try (Solver parallel = ParallelSolver.withThreads(grid.cores(), backend)) {
            while (System.nanoTime() - start < time.toNanos()) {
                Optimality.require(problem, parallel.solve(problem, Settings.defaults()));
                SerialSolver.create(backend).solve(problem, Settings.defaults());
                Trace.of(problem, backend, 1);
            }
        }
    }

    private void measure(Shape shape) {
        List<Point> points = new ArrayList<>(List.of(Point.solve(shape, SERIAL)));
        boolean largest = shape.equals(Shape.largest(shape.workload()));
        Effort spent = largest ? effort.thorough() : effort;
        if (shape.p() == shape.q()) {
            traces.put(shape, Trace.of(shape.problem(), backend, spent.traces()));
        }
        grid.threads(shape).forEach(threads -> points.add(Point.solve(shape, threads)));
        if (largest) {
            points.add(Point.independent(shape, grid.cores()));
        }
        jmh.measure(points, spent);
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
        return Timing.of(jmh.result(Point.solve(shape, threads)));
    }

    /** Against the serial scheduler. */
    Estimate speedup(Shape shape, int threads) {
        return timing(shape, SERIAL).seconds().over(timing(shape, threads).seconds());
    }

    /** What the machine gives: the gain in throughput when every thread runs a serial solve of its own. */
    Estimate independentSpeedup(Workload workload) {
        Shape shape = Shape.largest(workload);
        return seconds(Point.solve(shape, SERIAL))
                .over(seconds(Point.independent(shape, grid.cores())))
                .times(grid.cores());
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
        return trace(shape)
                .speedup(threads, seconds(Point.barrier(grid.cores())).value());
    }

    Growth growth(Workload workload) {
        return Objects.requireNonNull(growths.get(workload));
    }

    Estimate seconds(Point point) {
        return Jmh.seconds(jmh.result(point));
    }

    byte[] json() {
        return jmh.json();
    }
}
