package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;
import static io.gsadmm.bench.output.Texts.format;

import io.gsadmm.bench.output.Sheet;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The tables of the report. */
record Sheets(Study study) {
    /** The contents of scaling.csv. */
    Sheet points() {
        Sheet sheet = new Sheet(
                List.of("workload", "p", "q", "threads", "seconds", "error", "iterations", "speedup", "efficiency"));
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
                        format("%.4f", study.efficiency(shape, threads).value())));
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
                "that of independent solves",
                "serial work in an iteration",
                "serial work in the solve",
                "projected speedup on " + Trace.MOST_THREADS));
        for (Workload workload : study.workloads()) {
            Shape shape = Shape.largest(workload);
            sheet.add(List.of(
                    workload.label(),
                    "" + study.timing(shape, SERIAL).iterations(),
                    study.timing(shape, SERIAL).seconds().text(3),
                    study.speedup(shape, cores).text(2),
                    study.independentSpeedup(workload).text(2),
                    format("%.2f%%", 100 * study.trace(shape).loop().serialShare()),
                    format("%.2f%%", 100 * study.trace(shape).serialShare()),
                    format("%.1f", study.projectedSpeedup(shape, Trace.MOST_THREADS))));
        }
        return sheet;
    }

    Sheet workloads() {
        Sheet sheet = new Sheet(List.of("workload", "problem"));
        study.workloads().forEach(workload -> sheet.add(List.of(workload.label(), workload.description())));
        return sheet;
    }

    Sheet projectionErrors() {
        Sheet sheet = new Sheet(
                List.of("workload", "p = q", "threads", "measured speedup", "projected", "error of the projection"));
        for (Shape shape : shapes()) {
            for (int threads : study.grid().threads(shape)) {
                if (shape.p() == shape.q() && threads > 1) {
                    Estimate measured = study.speedup(shape, threads);
                    double projected = study.projectedSpeedup(shape, threads);
                    sheet.add(List.of(
                            shape.workload().label(),
                            "" + shape.p(),
                            "" + threads,
                            measured.text(2),
                            format("%.2f", projected),
                            format("%+.0f%%", 100 * (projected / measured.value() - 1))));
                }
            }
        }
        return sheet;
    }

    Sheet growth() {
        Sheet sheet = new Sheet(List.of("workload", "data, MB", "memory of the solve, MB", "an iteration, ms"));
        for (Workload workload : study.workloads()) {
            Growth growth = study.growth(workload);
            sheet.add(List.of(
                    workload.label(),
                    change(growth, cost -> 1e-6 * cost.dataBytes()),
                    change(growth, cost -> 1e-6 * cost.solveBytes()),
                    change(growth, cost -> 1e3 * cost.iterationSeconds())));
        }
        return sheet;
    }

    private static String change(Growth growth, ToDoubleFunction<Growth.Cost> measure) {
        double from = measure.applyAsDouble(growth.small());
        double to = measure.applyAsDouble(growth.large());
        return format("%.2f to %.2f (%.1f times)", from, to, to / from);
    }

    Sheet overheads() {
        int cores = study.grid().cores();
        Sheet sheet = new Sheet(List.of("measurement", "threads", "microseconds"));
        sheet.add(List.of("a round and its barrier", "" + cores, microseconds(Point.barrier(cores))));
        sheet.add(List.of("a solve of 16 variables", "serial", microseconds(Point.tiny(SERIAL))));
        sheet.add(List.of("a solve of 16 variables", "" + cores, microseconds(Point.tiny(cores))));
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
