package io.gsadmm.bench.chart;

import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** Horizontal bars, each cut into the same parts. */
public final class ShareChart {
    private final DefaultCategoryDataset data = new DefaultCategoryDataset();
    private final StackedBarRenderer bars = new StackedBarRenderer();
    private final JFreeChart chart;

    public ShareChart(String title, String unit) {
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        CategoryAxis names = new CategoryAxis();
        names.setMaximumCategoryLabelWidthRatio(0.4f);
        NumberAxis amounts = new NumberAxis(unit);
        CategoryPlot plot = new CategoryPlot(data, names, amounts, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(Style.GRID);
        chart = Style.frame(title, plot, names, amounts);
    }

    /** Adds a bar whose parts are multiplied by {@code scale}. */
    public void add(String name, Map<String, Double> parts, double scale) {
        parts.forEach((part, amount) -> {
            data.addValue(scale * amount, part, name);
            bars.setSeriesPaint(data.getRowIndex(part), Style.colour(data.getRowIndex(part)));
        });
    }

    public JFreeChart chart() {
        return chart;
    }
}
