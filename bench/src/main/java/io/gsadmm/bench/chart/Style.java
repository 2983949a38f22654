package io.gsadmm.bench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.Plot;

/** Fonts and colours. The colours are Okabe and Ito's, which readers with colour blindness can tell apart. */
public final class Style {
    public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    public static final Stroke SOLID = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final Stroke DASHED =
            new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
    static final Color GRID = new Color(0xe4e4e4);

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
    private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final List<Integer> COLOURS =
            List.of(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xbbbbbb);

    private Style() {}

    public static Color colour(int index) {
        return new Color(COLOURS.get(index % COLOURS.size()));
    }

    /** White at strength 0, the colour itself at 1. */
    public static Color tint(Color colour, double strength) {
        float[] rgb = colour.getRGBColorComponents(null);
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (float) (1 - strength * (1 - rgb[i]));
        }
        return new Color(rgb[0], rgb[1], rgb[2]);
    }

    static JFreeChart frame(String title, Plot plot, Axis x, Axis y) {
        for (Axis axis : List.of(x, y)) {
            axis.setLabelFont(LABEL);
            axis.setTickLabelFont(SMALL);
        }
        plot.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(title, TITLE, plot, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.getLegend().setItemFont(SMALL);
        return chart;
    }
}
