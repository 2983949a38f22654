package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.bench.jmh.MemoryBenchmark;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.Latent;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.parallel.ParallelSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Everything that the report measures. */
final class Study {
    private static final int WARM_STEP = 16;
    private static final int WARM_ORDER = 500;
    private static final int QUICK_ORDER = 1000;

    /** By these iterations the acceleration has filled its memory, and the latent model's finish has begun. */
    private static final int FULL_MEMORY = 12;

    private static final int LATENT_MEMORY = 3;

    private final int order;
    private final Grid grid;
    private final Effort effort;
    private final Backend backend;
    private final List<Workload> workloads;
    private final Jmh jmh;
    private final Map<Shape, Trace> traces = new HashMap<>();
    private final Map<Shape, Double> memory = new HashMap<>();
    private final Map<Integer, Trace> paths = new TreeMap<>();
    private final Map<Workload, Growth> growths = new EnumMap<>(Workload.class);

    /** Measures, and prints a line for each problem. */
    Study(Grid grid, Effort effort, Backend backend, List<Workload> workloads) {
        this.grid = grid;
        this.effort = effort;
        this.backend = backend;
        this.workloads = workloads;
        order = grid.quick()
                ? QUICK_ORDER
                : Latent.order(grid.cores(), Runtime.getRuntime().maxMemory());
        jmh = new Jmh(backend, order);
        for (Workload workload : workloads) {
            warmUp(Shape.square(workload, WARM_STEP).job(WARM_ORDER), effort.warmUp());
            grid.shapes(workload).forEach(this::measure);
            if (workload.hasManyBlocks()) {
                growths.put(workload, Growth.of(workload, backend, grid.quick()));
            }
        }
        warmUp(Job.of(Workload.tiny()), effort.warmUp().dividedBy(2));
        int cores = grid.cores();
        List<Point> small = List.of(
                Point.tiny(SERIAL),
                Point.tiny(cores),
                Point.barrier(cores),
                Point.memory("stream", cores),
                Point.memory("keep", cores),
                Point.memory("pass", cores));
        new Jmh(backend, order).measure(small, 1, effort.sample().multipliedBy(5));
        jmh.measure(small, effort.largePasses() + 1, effort.sample().multipliedBy(3));
        if (workloads.contains(Workload.LATENT)) {
            effort.orders()
                    .forEach(n -> paths.put(
                            n,
                            n == order
                                    ? trace(grid.largest(Workload.LATENT))
                                    : Trace.of(Latent.job(n), backend, (effort.traces() + 1) / 2)));
        }
    }

    /** Takes every scheduler through the engine. A compiler that is still at work would take a core from the solver. */
    private void warmUp(Job job, Duration time) {
        long start = System.nanoTime();
        try (Solver parallel = ParallelSolver.withThreads(grid.cores(), backend)) {
            while (System.nanoTime() - start < time.toNanos()) {
                job.run(parallel, Job.SETTINGS).run();
                Trace.of(job, backend, 1);
            }
        }
    }

    private void measure(Shape shape) {
        boolean largest = shape.equals(grid.largest(shape.workload()));
        Workload workload = shape.workload();
        Job job = shape.job(order);
        if (largest) {
            double bytes = Growth.solveBytes(job, backend, workload.hasManyBlocks() ? FULL_MEMORY : LATENT_MEMORY);
            Require.memory(
                    "the ceiling of " + workload.label() + ", a solve on each of " + grid.cores() + " threads,",
                    grid.cores() * bytes);
            memory.put(shape, bytes);
        }
        List<Point> points = new ArrayList<>(List.of(Point.solve(shape, SERIAL)));
        for (int threads : grid.threads(shape)) {
            if (!standsForOne(threads)) {
                points.add(Point.solve(shape, threads));
            }
            if (threads > 1) {
                points.add(Point.independent(shape, threads));
            }
        }
        // The latent model's solves are long enough to average out much of the drift.
        jmh.measure(
                points,
                !largest
                        ? effort.passes()
                        : workload.hasManyBlocks() ? effort.largePasses() : effort.largePasses() / 2 + 1,
                effort.sample());
        int solves = largest && workload.hasManyBlocks()
                ? effort.traces()
                : shape.equals(grid.half(workload)) ? (effort.traces() + 1) / 2 : 1;
        traces.put(shape, Trace.of(job, backend, solves));
        System.out.println(Texts.format(
                "%-9s p = %4d, q = %2d: %4d iterations, %8.4f s serial, speedup %.2f on %d threads",
                shape.workload().label(),
                shape.p(),
                shape.q(),
                timing(shape, SERIAL).iterations(),
                timing(shape, SERIAL).seconds().value(),
                speedup(shape, grid.cores()).value(),
                grid.cores()));
    }

    /** That of the latent workload. */
    int order() {
        return order;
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
        return Timing.of(jmh.result(Point.solve(shape, standsForOne(threads) ? SERIAL : threads)));
    }

    /** One thread runs the same tasks in the same order as the serial scheduler, so it is not measured apart. */
    private boolean standsForOne(int threads) {
        return threads == 1 && grid.cores() > 1;
    }

    /** Against the serial scheduler. */
    Estimate speedup(Shape shape, int threads) {
        return timing(shape, SERIAL).seconds().over(timing(shape, threads).seconds());
    }

    /** What the machine gives: the gain in throughput when every thread runs a serial solve of its own. */
    Estimate ceiling(Shape shape, int threads) {
        return threads == 1
                ? new Estimate(1, 0)
                : seconds(Point.solve(shape, SERIAL))
                        .over(seconds(Point.independent(shape, threads)))
                        .times(threads);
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

    Trace trace(Shape shape) {
        return Objects.requireNonNull(traces.get(shape));
    }

    /** Only for the largest problems. */
    Projection projection(Shape shape) {
        int iterations = timing(shape, SERIAL).iterations();
        double contention =
                Math.max(1, grid.cores() / ceiling(shape, grid.cores()).value());
        return new Projection(
                trace(shape),
                hardware(),
                iterations,
                contention,
                iterations * Objects.requireNonNull(memory.get(shape)));
    }

    /** The same costs, on the trace of a problem with half the blocks. A quick run has none. */
    OptionalDouble halfProjected(Workload workload, int threads) {
        Shape half = grid.half(workload);
        if (!traces.containsKey(half)) {
            return OptionalDouble.empty();
        }
        Projection whole = projection(grid.largest(workload));
        return OptionalDouble.of(new Projection(
                        trace(half),
                        whole.hardware(),
                        timing(half, SERIAL).iterations(),
                        whole.contention(),
                        whole.streamedBytes())
                .speedup(threads));
    }

    Projection.Hardware hardware() {
        int cores = grid.cores();
        double passing = median(Point.memory("pass", cores)) - median(Point.memory("keep", cores));
        return new Projection.Hardware(
                cores,
                median(Point.barrier(cores)),
                MemoryBenchmark.STREAMED_BYTES / median(Point.memory("stream", cores)),
                Math.max(0, passing) / MemoryBenchmark.PASSED_BYTES);
    }

    private double median(Point point) {
        return Jmh.medianSeconds(jmh.result(point));
    }

    /** The latent model's traces, by its order. */
    Map<Integer, Trace> paths() {
        return paths;
    }

    List<Workload> withManyBlocks() {
        return workloads.stream().filter(Workload::hasManyBlocks).toList();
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
