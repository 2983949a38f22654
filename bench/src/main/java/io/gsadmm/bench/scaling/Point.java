package io.gsadmm.bench.scaling;

import io.gsadmm.bench.jmh.BarrierBenchmark;
import io.gsadmm.bench.jmh.MemoryBenchmark;
import io.gsadmm.bench.jmh.SolveBenchmark;
import java.util.Map;

/** One benchmark with its parameters. */
record Point(String benchmark, int threads, Map<String, String> parameters) {
    static Point solve(Shape shape, int threads) {
        return of(SolveBenchmark.class, "workload", threads, parameters(shape));
    }

    static Point independent(Shape shape, int threads) {
        return of(SolveBenchmark.class, "independent", threads, parameters(shape));
    }

    static Point tiny(int threads) {
        return of(SolveBenchmark.class, "tiny", threads, Map.of());
    }

    static Point barrier(int threads) {
        return of(BarrierBenchmark.class, "round", threads, Map.of());
    }

    static Point memory(String method, int threads) {
        return of(MemoryBenchmark.class, method, threads, Map.of());
    }

    private static Point of(Class<?> type, String method, int threads, Map<String, String> parameters) {
        return new Point(type.getName() + "." + method, threads, parameters);
    }

    private static Map<String, String> parameters(Shape shape) {
        return Map.of("workload", shape.workload().name(), "p", "" + shape.p(), "q", "" + shape.q());
    }
}
