package io.gsadmm.bench.paper;

import io.gsadmm.bench.chart.LineChart;
import io.gsadmm.bench.chart.Picture;
import io.gsadmm.bench.chart.Style;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.Layer;

/** The regions G, K and H of step sizes, and the iterations of Table 2's experiment on a grid over G. */
final class RegionsFigure {
    private static final int CELLS_PER_UNIT = 5;
    /** A point nearer than this to the edge of G is on it, but for rounding. */
    private static final double MARGIN = 1e-9;

    private static final int RAYS = 720;

    private RegionsFigure() {}

    static boolean inG(double tau, double s) {
        return tau + s > MARGIN && 1 + tau + s - tau * tau - s * s - tau * s > MARGIN;
    }

    static boolean inK(double tau, double s) {
        return inG(tau, s) && tau <= 1;
    }

    static boolean inH(double tau, double s) {
        return s > 0 && tau + s > 0 && Math.abs(tau) < 1 && Math.abs(tau) < 1 + s - s * s;
    }

    static Picture draw(Experiments experiments) {
        return Picture.grid(List.of(regions(), counts(experiments)), 2, 520, 540);
    }

    private static JFreeChart regions() {
        LineChart chart = plane("Step sizes that converge: H within K within G");
        fill(chart, RegionsFigure::inG, 0);
        fill(chart, RegionsFigure::inK, 1);
        fill(chart, RegionsFigure::inH, 2);
        label(chart, "G, beyond K", 1.33, -0.3);
        label(chart, "K, beyond H", 0.65, -0.17);
        label(chart, "H", 0.3, 0.6);
        chart.marked("(0.9, 1.09), the paper's choice", 5).add(0.9, 1.09);
        return chart.chart();
    }

    private static void fill(LineChart chart, BiPredicate<Double, Double> region, int colour) {
        Color edge = Style.colour(colour);
        XYPolygonAnnotation area = new XYPolygonAnnotation(outline(region), Style.SOLID, edge, Style.tint(edge, 0.3));
        chart.plot().getRenderer().addAnnotation(area, Layer.BACKGROUND);
    }

    /** The edge of a convex region that holds (0.3, 0.6), by bisection along rays from that point. */
    private static double[] outline(BiPredicate<Double, Double> region) {
        double[] points = new double[2 * RAYS];
        for (int ray = 0; ray < RAYS; ray++) {
            double dx = Math.cos(2 * Math.PI * ray / RAYS);
            double dy = Math.sin(2 * Math.PI * ray / RAYS);
            double reach = 0;
            for (double step = 2; step > 1e-4; step /= 2) {
                reach += region.test(0.3 + (reach + step) * dx, 0.6 + (reach + step) * dy) ? step : 0;
            }
            points[2 * ray] = 0.3 + reach * dx;
            points[2 * ray + 1] = 0.6 + reach * dy;
        }
        return points;
    }

    private static JFreeChart counts(Experiments experiments) {
        List<double[]> grid = new ArrayList<>();
        for (double i = -CELLS_PER_UNIT; i <= 2 * CELLS_PER_UNIT; i++) {
            for (double j = -CELLS_PER_UNIT; j <= 2 * CELLS_PER_UNIT; j++) {
                if (inG(i / CELLS_PER_UNIT, j / CELLS_PER_UNIT)) {
                    grid.add(new double[] {i / CELLS_PER_UNIT, j / CELLS_PER_UNIT});
                }
            }
        }
        int[] counts = new int[grid.size()];
        experiments
                .workers()
                .forEach(counts.length, k -> counts[k] = iterations(experiments, grid.get(k)[0], grid.get(k)[1]));
        LineChart chart = plane("Iterations of GS-ADMM-III over G");
        for (int k = 0; k < counts.length; k++) {
            cell(chart, grid.get(k)[0], grid.get(k)[1], counts[k]);
        }
        LineChart.Line edge = chart.reference("edge of G");
        double[] outline = outline(RegionsFigure::inG);
        for (int ray = 0; ray <= RAYS; ray++) {
            edge.add(outline[2 * (ray % RAYS)], outline[2 * (ray % RAYS) + 1]);
        }
        return chart.chart();
    }

    private static int iterations(Experiments experiments, double tau, double s) {
        Contender contender = Case.ofTable2(tau, s);
        int[] count = new int[1];
        experiments.instance().run(contender.printed(), contender.grouping(), Instance.Start.USUAL, point -> {
            count[0] = point.iteration();
            return !PaperRule.OF_TABLE_2.isMetBy(point, experiments.optimum(), Reading.PRINTED);
        });
        return count[0];
    }

    /** The darker, the more iterations, on a logarithmic scale from 50 to 300. */
    private static void cell(LineChart chart, double tau, double s, int count) {
        double half = 0.48 / CELLS_PER_UNIT;
        double depth = Math.max(0, Math.min(1, Math.log(count / 50.0) / Math.log(6)));
        Color shade = Style.tint(Style.colour(1), 0.05 + 0.8 * depth);
        XYBoxAnnotation box = new XYBoxAnnotation(tau - half, s - half, tau + half, s + half, null, null, shade);
        chart.plot().getRenderer().addAnnotation(box, Layer.BACKGROUND);
        label(chart, "" + count, tau, s);
    }

    private static void label(LineChart chart, String text, double tau, double s) {
        XYTextAnnotation label = new XYTextAnnotation(text, tau, s);
        label.setFont(Style.SMALL);
        chart.plot().addAnnotation(label);
    }

    private static LineChart plane(String title) {
        return new LineChart(title, axis("tau"), axis("s"));
    }

    private static NumberAxis axis(String name) {
        NumberAxis axis = LineChart.linear(name);
        axis.setRange(-1.15, 1.85);
        axis.setTickUnit(new NumberTickUnit(0.5));
        return axis;
    }
}
