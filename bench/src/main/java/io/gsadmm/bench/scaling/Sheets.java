package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;
import static io.gsadmm.bench.output.Texts.format;

import io.gsadmm.bench.output.Sheet;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The tables of the report. */
record Sheets(Study study) {
    /** The contents of scaling.csv. */
    Sheet points() {
        Sheet sheet = new Sheet(List.of(
                "workload",
                "p",
                "q",
                "threads",
                "seconds",
                "error",
                "iterations",
                "speedup",
                "efficiency",
                "ceiling",
                "serial_share"));
        for (Shape shape : shapes()) {
            for (int threads : study.grid().threads(shape)) {
                Timing timing = study.timing(shape, threads);
                sheet.add(List.of(
                        shape.workload().label(),
                        "" + shape.p(),
                        "" + shape.q(),
                        "" + threads,
                        format("%.6g", timing.seconds().value()),
                        format("%.3g", timing.seconds().error()),
                        "" + timing.iterations(),
                        format("%.4f", study.speedup(shape, threads).value()),
                        format("%.4f", study.efficiency(shape, threads).value()),
                        format("%.4f", study.ceiling(shape, threads).value()),
                        format("%.5f", study.trace(shape).serialShare())));
            }
        }
        return sheet;
    }

    Sheet summary() {
        int cores = study.grid().cores();
        Sheet sheet = new Sheet(List.of(
                "workload",
                "iterations",
                "serial seconds",
                "speedup on " + cores + " threads",
                "ceiling",
                "share of the ceiling",
                "serial work"));
        for (Workload workload : study.workloads()) {
            Shape shape = study.grid().largest(workload);
            sheet.add(List.of(
                    workload.label(),
                    "" + study.timing(shape, SERIAL).iterations(),
                    study.timing(shape, SERIAL).seconds().text(3),
                    study.speedup(shape, cores).text(2),
                    study.ceiling(shape, cores).text(2),
                    format(
                            "%.0f%%",
                            100
                                    * study.speedup(shape, cores).value()
                                    / study.ceiling(shape, cores).value()),
                    format("%.2f%%", 100 * study.trace(shape).serialShare())));
        }
        return sheet;
    }

    Sheet workloads() {
        Sheet sheet = new Sheet(List.of("workload", "problem"));
        study.workloads()
                .forEach(workload -> sheet.add(List.of(workload.label(), workload.description(study.order()))));
        return sheet;
    }

    Sheet projections() {
        int cores = study.grid().cores();
        int most = Trace.MOST_THREADS;
        Sheet sheet = new Sheet(List.of(
                "workload",
                "projected on " + cores,
                "its error",
                "projected on " + most,
                "with half the blocks",
                "if busy cores lost nothing",
                format("GB/s needed for %.0f times", Projection.GOAL),
                format(
                        "does this machine's %.0f allow it?",
                        1e-9 * study.hardware().bandwidth()),
                "on " + most + ", with that bandwidth"));
        for (Workload workload : study.workloads()) {
            Shape shape = study.grid().largest(workload);
            Projection projection = study.projection(shape);
            OptionalDouble half = study.halfProjected(workload, most);
            double needed = projection.bandwidthFor(Projection.GOAL);
            sheet.add(List.of(
                    workload.label(),
                    format("%.2f", projection.speedup(cores)),
                    format(
                            "%+.0f%%",
                            100
                                    * (projection.speedup(cores)
                                                    / study.speedup(shape, cores)
                                                            .value()
                                            - 1)),
                    format("%.1f", projection.speedup(most)),
                    half.isPresent() && workload.hasManyBlocks() ? format("%.1f", half.getAsDouble()) : "",
                    format("%.1f", projection.onWholeCores().speedup(most)),
                    format("%.0f", 1e-9 * needed),
                    needed <= study.hardware().bandwidth() ? "yes" : "no",
                    format("%.1f", projection.speedupAtThisBandwidth(most))));
        }
        return sheet;
    }

    Sheet paths() {
        Sheet sheet = new Sheet(List.of("variables", "work, s", "critical path, s", "their ratio"));
        study.paths()
                .forEach((order, trace) -> sheet.add(List.of(
                        "" + order,
                        format("%.2f", trace.work()),
                        format("%.2f", trace.criticalPath()),
                        format("%.1f", trace.work() / trace.criticalPath()))));
        return sheet;
    }

    Sheet growth() {
        Sheet sheet = new Sheet(List.of(
                "workload",
                "p",
                "data, MB",
                "memory of the solve, MB",
                "an iteration, ms",
                "their ratio, turn by turn",
                "the same from empty caches"));
        for (Workload workload : study.withManyBlocks()) {
            Growth growth = study.growth(workload);
            sheet.add(List.of(
                    workload.label(),
                    growth.small().p() + " to " + growth.large().p(),
                    change(growth, cost -> 1e-6 * cost.dataBytes()),
                    change(growth, cost -> 1e-6 * cost.solveBytes()),
                    format(
                            "%.1f to %.1f",
                            1e3 * growth.small().iterationSeconds(),
                            1e3 * growth.large().iterationSeconds()),
                    format("%.1f", growth.warm()),
                    format("%.1f", growth.cold())));
        }
        return sheet;
    }

    private static String change(Growth growth, ToDoubleFunction<Growth.Cost> measure) {
        double from = measure.applyAsDouble(growth.small());
        double to = measure.applyAsDouble(growth.large());
        return format("%.0f to %.0f", from, to);
    }

    Sheet overheads() {
        int cores = study.grid().cores();
        Sheet sheet = new Sheet(List.of("measurement", "threads", "microseconds"));
        sheet.add(List.of(
                "a round and its barrier",
                "" + cores,
                format("%.1f", 1e6 * study.hardware().barrier())));
        sheet.add(List.of("a solve of 16 variables", "serial", microseconds(Point.tiny(SERIAL))));
        sheet.add(List.of("a solve of 16 variables", "" + cores, microseconds(Point.tiny(cores))));
        sheet.add(List.of(
                "reading a MB from memory",
                "" + cores,
                format("%.1f", 1e12 / study.hardware().bandwidth())));
        sheet.add(List.of(
                "more for a MB that another core wrote",
                "" + cores,
                format("%.1f", 1e12 * study.hardware().transfer())));
        return sheet;
    }

    private String microseconds(Point point) {
        return study.seconds(point).times(1e6).text(1);
    }

    private List<Shape> shapes() {
        return study.workloads().stream()
                .flatMap(workload -> study.grid().shapes(workload).stream())
                .toList();
    }
}
