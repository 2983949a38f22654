package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.jmh.OnThreads.SERIAL;

import io.gsadmm.bench.chart.LineChart;
import io.gsadmm.bench.chart.LineChart.Line;
import io.gsadmm.bench.chart.Picture;
import io.gsadmm.bench.chart.ShareChart;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import java.util.ArrayList;
import java.util.Comparator;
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
    private static final int COLUMNS = 3;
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
        int columns = Math.min(COLUMNS, study.workloads().size());
        return Picture.grid(charts, columns, WIDTH / columns, HEIGHT);
    }

    private JFreeChart strongSpeedup() {
        LineChart chart = new LineChart("Strong scaling, at the largest size", threadAxis(), LineChart.linear(SPEEDUP));
        byThreads(
                chart,
                study.workloads(),
                study.grid().threads(),
                (workload, k) -> study.speedup(study.grid().largest(workload), k));
        Line ideal = chart.reference("ideal");
        study.grid().threads().forEach(k -> ideal.add(k, k));
        return chart.chart();
    }

    private JFreeChart strongEfficiency() {
        LineChart chart =
                new LineChart("Strong scaling, at the largest size", threadAxis(), LineChart.linear(EFFICIENCY));
        byThreads(
                chart,
                study.workloads(),
                study.grid().threads(),
                (workload, k) -> study.efficiency(study.grid().largest(workload), k));
        return chart.chart();
    }

    private JFreeChart weak() {
        LineChart chart = new LineChart("Weak scaling", threadAxis(), LineChart.linear(EFFICIENCY));
        byThreads(chart, study.withManyBlocks(), study.grid().weakThreads(), study::weakEfficiency);
        return chart.chart();
    }

    private static ValueAxis threadAxis() {
        return LineChart.doublings(THREADS);
    }

    private void byThreads(
            LineChart chart,
            List<Workload> workloads,
            List<Integer> counts,
            BiFunction<Workload, Integer, Estimate> measure) {
        for (Workload workload : workloads) {
            Line line = chart.marked(workload.label(), study.workloads().indexOf(workload));
            counts.forEach(k -> add(line, k, measure.apply(workload, k)));
        }
    }

    private JFreeChart byBlocks(Workload workload, String name, Function<Shape, Estimate> measure) {
        LineChart chart = new LineChart(workload.label(), LineChart.doublings("blocks"), LineChart.linear(name));
        List<Shape> shapes = study.grid().shapes(workload).stream()
                .sorted(Comparator.comparingInt(shape -> shape.p() + shape.q()))
                .toList();
        Line both = chart.marked(workload.hasTwoSizes() ? "p = q" : "p", 0);
        shapes.stream().filter(Shape::isSquare).forEach(shape -> add(both, shape.p(), measure.apply(shape)));
        if (!shapes.stream().allMatch(Shape::isSquare)) {
            Line first = chart.marked("p, with q = 1", 1);
            Line second = chart.marked("q, with p = 1", 2);
            shapes.stream()
                    .filter(shape -> shape.q() == 1)
                    .forEach(shape -> add(first, shape.p(), measure.apply(shape)));
            shapes.stream()
                    .filter(shape -> shape.p() == 1)
                    .forEach(shape -> add(second, shape.q(), measure.apply(shape)));
        }
        return chart.chart();
    }

    private Estimate iterations(Shape shape) {
        return new Estimate(study.timing(shape, SERIAL).iterations(), 0);
    }

    private JFreeChart phases(Workload workload) {
        ShareChart chart = new ShareChart(workload.label(), "% of the solve");
        int cores = study.grid().cores();
        Shape largest = study.grid().largest(workload);
        bar(chart, largest, SERIAL);
        study.grid().threads().stream().skip(1).forEach(k -> bar(chart, largest, k));
        Stream.of(
                        new Shape(workload, study.grid().top(), 1),
                        new Shape(workload, 1, study.grid().top()),
                        Shape.square(workload, 8))
                .filter(shape ->
                        !shape.equals(largest) && study.grid().shapes(workload).contains(shape))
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
        Shape shape = study.grid().largest(workload);
        Projection projection = study.projection(shape);
        Line measured = chart.marked("measured", 0);
        study.grid().threads(shape).forEach(k -> add(measured, k, study.speedup(shape, k)));
        Line projected = chart.dashed("projected", 0);
        counts.forEach(k -> projected.add(k, projection.speedup(k)));
        Line bounded = chart.dashed("with this bandwidth", 1);
        counts.forEach(k -> bounded.add(k, projection.speedupAtThisBandwidth(k)));
        Line ideal = chart.reference("ideal");
        counts.forEach(k -> ideal.add(k, k));
        return chart.chart();
    }

    private static void add(Line line, int x, Estimate y) {
        line.add(x, y.value(), y.error());
    }
}
