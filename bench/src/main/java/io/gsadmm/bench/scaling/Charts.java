package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;

import io.gsadmm.bench.chart.LineChart;
import io.gsadmm.bench.chart.LineChart.Line;
import io.gsadmm.bench.chart.Picture;
import io.gsadmm.bench.chart.ShareChart;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;

/** The pictures of the report. */
record Charts(Study study) {
    private static final int WIDTH = 1080;
    private static final int HEIGHT = 310;
    private static final String THREADS = "threads";
    private static final String SPEEDUP = "speedup";
    private static final String EFFICIENCY = "efficiency";

    /** By the name of their file and of their place in the page. */
    Map<String, Picture> all() {
        int cores = study.grid().cores();
        String on = " on " + cores + " threads";
        Map<String, Picture> pictures = new LinkedHashMap<>();
        pictures.put(
                "threads", Picture.grid(List.of(strongSpeedup(), strongEfficiency(), weak()), 3, WIDTH / 3, HEIGHT));
        pictures.put(
                "blocks",
                rows(List.of(
                        workload -> byBlocks(workload, SPEEDUP + on, shape -> study.speedup(shape, cores)),
                        workload -> byBlocks(workload, EFFICIENCY + on, shape -> study.efficiency(shape, cores)))));
        pictures.put("iterations", rows(List.of(workload -> byBlocks(workload, "iterations", this::iterations))));
        pictures.put("phases", rows(List.of(this::phases)));
        pictures.put("projection", rows(List.of(this::projection)));
        return pictures;
    }

    /** A row for each kind of chart, and a column for each workload. */
    private Picture rows(List<Function<Workload, JFreeChart>> kinds) {
        List<JFreeChart> charts = new ArrayList<>();
        kinds.forEach(kind -> study.workloads().forEach(workload -> charts.add(kind.apply(workload))));
        return Picture.grid(
                charts, study.workloads().size(), WIDTH / study.workloads().size(), HEIGHT);
    }

    private JFreeChart strongSpeedup() {
        LineChart chart = new LineChart("Strong scaling, p = q = 64", threadAxis(), LineChart.linear(SPEEDUP));
        byThreads(chart, study.grid().threads(), (workload, k) -> study.speedup(Shape.largest(workload), k));
        Line ideal = chart.reference("ideal");
        study.grid().threads().forEach(k -> ideal.add(k, k));
        return chart.chart();
    }

    private JFreeChart strongEfficiency() {
        LineChart chart = new LineChart("Strong scaling, p = q = 64", threadAxis(), LineChart.linear(EFFICIENCY));
        byThreads(chart, study.grid().threads(), (workload, k) -> study.efficiency(Shape.largest(workload), k));
        return chart.chart();
    }

    private JFreeChart weak() {
        LineChart chart = new LineChart("Weak scaling, p = q = threads", threadAxis(), LineChart.linear(EFFICIENCY));
        byThreads(chart, study.grid().weakThreads(), study::weakEfficiency);
        return chart.chart();
    }

    private static ValueAxis threadAxis() {
        return LineChart.doublings(THREADS);
    }

    private void byThreads(LineChart chart, List<Integer> counts, BiFunction<Workload, Integer, Estimate> measure) {
        for (Workload workload : study.workloads()) {
            Line line = chart.marked(workload.label(), study.workloads().indexOf(workload));
            counts.forEach(k -> add(line, k, measure.apply(workload, k)));
        }
    }

    private JFreeChart byBlocks(Workload workload, String name, Function<Shape, Estimate> measure) {
        LineChart chart = new LineChart(workload.label(), LineChart.doublings("blocks"), LineChart.linear(name));
        Line both = chart.marked("p = q", 0);
        Line first = chart.marked("p, with q = 1", 1);
        Line second = chart.marked("q, with p = 1", 2);
        for (int k : study.grid().blockCounts()) {
            add(both, k, measure.apply(Shape.square(workload, k)));
            add(first, k, measure.apply(new Shape(workload, k, 1)));
            add(second, k, measure.apply(new Shape(workload, 1, k)));
        }
        return chart.chart();
    }

    private Estimate iterations(Shape shape) {
        return new Estimate(study.timing(shape, SERIAL).iterations(), 0);
    }

    private JFreeChart phases(Workload workload) {
        ShareChart chart = new ShareChart(workload.label(), "% of the solve");
        int cores = study.grid().cores();
        Shape largest = Shape.largest(workload);
        bar(chart, largest, SERIAL);
        study.grid().threads().stream().skip(1).forEach(k -> bar(chart, largest, k));
        Stream.of(
                        new Shape(workload, Shape.LARGEST, 1),
                        new Shape(workload, 1, Shape.LARGEST),
                        Shape.square(workload, 8))
                .forEach(shape -> bar(chart, shape, cores));
        return chart.chart();
    }

    private void bar(ShareChart chart, Shape shape, int threads) {
        Timing timing = study.timing(shape, threads);
        String name = "(" + shape.p() + ", " + shape.q() + ") " + (threads == SERIAL ? "serial" : "on " + threads);
        chart.add(name, timing.phases(), 100 / timing.total());
    }

    private JFreeChart projection(Workload workload) {
        LineChart chart =
                new LineChart(workload.label() + ": a projection", threadAxis(), LineChart.doublings(SPEEDUP));
        List<Integer> counts = Grid.doublings(Trace.MOST_THREADS);
        List<Integer> sizes = List.of(Shape.LARGEST, 8);
        for (int size : sizes) {
            Shape shape = Shape.square(workload, size);
            Line measured = chart.marked("p = q = " + size + ", measured", sizes.indexOf(size));
            study.grid().threads(shape).forEach(k -> add(measured, k, study.speedup(shape, k)));
            Line projected = chart.dashed("p = q = " + size + ", projected", sizes.indexOf(size));
            counts.forEach(k -> projected.add(k, study.projectedSpeedup(shape, k)));
        }
        Line ideal = chart.reference("ideal");
        counts.forEach(k -> ideal.add(k, k));
        return chart.chart();
    }

    private static void add(Line line, int x, Estimate y) {
        line.add(x, y.value(), y.error());
    }
}
