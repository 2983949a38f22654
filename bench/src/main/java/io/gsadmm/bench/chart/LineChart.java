package io.gsadmm.bench.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lines in a plane, perhaps with marks and error bars. */
public final class LineChart {
    private final YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    private final YIntervalSeriesCollection bars = new YIntervalSeriesCollection();
    private final XYErrorRenderer lines = new XYErrorRenderer();
    private final XYErrorRenderer whiskers = new XYErrorRenderer();
    private final XYPlot plot;
    private final JFreeChart chart;

    /** One series, whose points are joined in the order given. */
    public static final class Line {
        private final YIntervalSeries points;
        private final YIntervalSeries errors;

        private Line(String name) {
            points = new YIntervalSeries(name, false, true);
            errors = new YIntervalSeries(name, false, true);
        }

        /** Adds a point, unless it is not finite. */
        public void add(double x, double y) {
            if (Double.isFinite(y)) {
                points.add(x, y, y, y);
            }
        }

        /** Adds a point with a bar from {@code y - error} to {@code y + error}, cut off at y / 10. */
        public void add(double x, double y, double error) {
            add(x, y);
            if (error > 0) {
                errors.add(x, y, Math.max(y / 10, y - error), y + error);
            }
        }
    }

    public LineChart(String title, ValueAxis x, ValueAxis y) {
        lines.setDrawXError(false);
        lines.setDrawYError(false);
        lines.setDrawSeriesLineAsPath(true);
        whiskers.setDrawXError(false);
        whiskers.setDefaultShapesVisible(false);
        whiskers.setDefaultSeriesVisibleInLegend(false);
        whiskers.setCapLength(6);
        plot = new XYPlot(data, x, y, lines);
        plot.setDataset(1, bars);
        plot.setRenderer(1, whiskers);
        plot.setDomainGridlinePaint(Style.GRID);
        plot.setRangeGridlinePaint(Style.GRID);
        chart = Style.frame(title, plot, x, y);
    }

    /** An axis from 0. */
    public static NumberAxis linear(String name) {
        return new NumberAxis(name);
    }

    /** A logarithmic axis for errors, with a tick at every third power of ten. */
    public static LogAxis decades(String name) {
        return logarithmic(name, 10, 3, "0E0");
    }

    /** A logarithmic axis for counts and ratios, with a tick at every power of two. */
    public static LogAxis doublings(String name) {
        return logarithmic(name, 2, 1, "0.##");
    }

    private static LogAxis logarithmic(String name, int base, int tick, String pattern) {
        LogAxis axis = new LogAxis(name);
        axis.setBase(base);
        axis.setTickUnit(new NumberTickUnit(tick));
        axis.setMinorTickCount(1);
        axis.setNumberFormatOverride(new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    /** A solid line. */
    public Line curve(String name, int colour) {
        return line(name, Style.colour(colour), Style.SOLID, false);
    }

    /** A solid line with a mark at each point, for measurements. */
    public Line marked(String name, int colour) {
        return line(name, Style.colour(colour), Style.SOLID, true);
    }

    /** A dashed line, for what was not measured. */
    public Line dashed(String name, int colour) {
        return line(name, Style.colour(colour), Style.DASHED, false);
    }

    /** A grey line to compare with. */
    public Line reference(String name) {
        return line(name, Color.GRAY, Style.DASHED, false);
    }

    private Line line(String name, Color colour, Stroke stroke, boolean marks) {
        int index = data.getSeriesCount();
        Line line = new Line(name);
        data.addSeries(line.points);
        bars.addSeries(line.errors);
        lines.setSeriesPaint(index, colour);
        lines.setSeriesStroke(index, stroke);
        lines.setSeriesLinesVisible(index, true);
        lines.setSeriesShapesVisible(index, marks);
        lines.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
        whiskers.setSeriesPaint(index, colour);
        return line;
    }

    public XYPlot plot() {
        return plot;
    }

    public JFreeChart chart() {
        return chart;
    }
}
