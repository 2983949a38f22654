package io.gsadmm.bench.paper;

import io.gsadmm.bench.chart.LineChart;
import io.gsadmm.bench.chart.Picture;
import io.gsadmm.bench.paper.Instance.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** IER and OER against iterations for the methods of Table 3, as printed, from the paper's three starting points. */
final class CurvesFigure {
    private static final List<Start> STARTS = List.of(Start.USUAL, new Start(1, 1, 0), new Start(1, 4, 3));
    private static final PaperRule RULE = new PaperRule(1e-9, 1e-15);
    /** An error of exactly 0 has no place on a logarithmic axis. */
    private static final double FLOOR = 1e-16;

    private CurvesFigure() {}

    private record Errors(int iteration, double ier, double oer) {}

    static Picture draw(Experiments experiments) {
        List<Map.Entry<String, Contender>> methods =
                List.copyOf(Contender.ofTable3().entrySet());
        List<JFreeChart> charts = new ArrayList<>();
        for (Start start : STARTS) {
            List<List<Errors>> curves = IntStream.range(0, methods.size())
                    .<List<Errors>>mapToObj(k -> new ArrayList<>())
                    .toList();
            experiments
                    .workers()
                    .forEach(
                            methods.size(),
                            k -> follow(experiments, methods.get(k).getValue(), start, curves.get(k)));
            String from = " from (X, S, L) = (%s, %s, %s)".formatted(name(start.x()), name(start.s()), name(start.l()));
            LineChart ier = new LineChart("IER" + from, LineChart.linear("iteration"), LineChart.decades("IER"));
            LineChart oer = new LineChart("OER" + from, LineChart.linear("iteration"), LineChart.decades("OER"));
            for (int k = 0; k < methods.size(); k++) {
                LineChart.Line ierLine = ier.curve(methods.get(k).getKey(), k);
                LineChart.Line oerLine = oer.curve(methods.get(k).getKey(), k);
                for (Errors errors : curves.get(k)) {
                    ierLine.add(errors.iteration, Math.max(FLOOR, errors.ier));
                    oerLine.add(errors.iteration, Math.max(FLOOR, errors.oer));
                }
            }
            charts.add(ier.chart());
            charts.add(oer.chart());
        }
        return Picture.grid(charts, 2, 500, 320);
    }

    private static void follow(Experiments experiments, Contender contender, Start start, List<Errors> curve) {
        double optimum = experiments.optimum();
        experiments.instance().run(contender.printed(), contender.grouping(), start, point -> {
            curve.add(new Errors(point.iteration(), point.ier(), point.oer(optimum)));
            return !RULE.isMetBy(point, optimum, Reading.PRINTED);
        });
    }

    private static String name(int multiple) {
        return multiple == 0 ? "0" : multiple == 1 ? "I" : multiple + "I";
    }
}
