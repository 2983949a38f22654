package io.gsadmm.bench.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;

/** Charts side by side in one image. */
public final class Picture {
    /** Pixels for each unit of the layout, to stay sharp on dense screens. */
    private static final int DENSITY = 2;

    private static final int GAP = 8;

    private final BufferedImage image;

    private Picture(BufferedImage image) {
        this.image = image;
    }

    /** Fills rows of {@code columns} charts, each of the given size. */
    public static Picture grid(List<JFreeChart> charts, int columns, int width, int height) {
        int rows = (charts.size() + columns - 1) / columns;
        BufferedImage image =
                new BufferedImage(DENSITY * columns * width, DENSITY * rows * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(DENSITY, DENSITY);
        for (int k = 0; k < charts.size(); k++) {
            Rectangle area = new Rectangle(k % columns * width, k / columns * height + GAP, width - GAP, height - GAP);
            charts.get(k).draw(canvas, area);
        }
        canvas.dispose();
        return new Picture(image);
    }

    public byte[] png() throws IOException {
        return ChartUtils.encodeAsPNG(image);
    }
}
