package io.gsadmm.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gsadmm.model.rpca.RobustPcaFit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** One self-contained page about a robust PCA: the singular values, a map of the outliers, and the largest of them. */
public final class RpcaReport {
    private static final int LISTED = 200;

    /** The most dots on a side of the map. */
    private static final int DOTS = 120;

    private final Heading heading;
    private final List<String> labels;
    private final List<String> names;
    private final double[][] matrix;
    private final RobustPcaFit fit;

    /** A cell, with the table's value and that of L. */
    private record Outlier(int row, int column, double value, double fitted) {
        double size() {
            return Math.abs(value - fitted);
        }
    }

    /** Rows are numbered if there are no labels. */
    public RpcaReport(Heading heading, List<String> labels, List<String> names, double[][] matrix, RobustPcaFit fit) {
        this.heading = heading;
        this.labels = labels;
        this.names = names;
        this.matrix = matrix;
        this.fit = fit;
    }

    public void write(OutputStream out) throws IOException {
        Page.of("rpca").write(this::writeData, out);
    }

    private void writeData(JsonGenerator json) throws IOException {
        heading.write(json);
        json.writeNumberField("rows", matrix.length);
        json.writeNumberField("columns", names.size());
        json.writeNumberField("outliers", fit.outliers());
        Page.numbers(json, "singularValues", fit.singularValues());
        Outlier[][] dots = new Outlier[Math.min(DOTS, matrix.length)][Math.min(DOTS, names.size())];
        PriorityQueue<Outlier> largest = new PriorityQueue<>(Comparator.comparingDouble(Outlier::size));
        forEachOutlier(outlier -> {
            Outlier[] row = dots[dot(outlier.row, matrix.length)];
            int place = dot(outlier.column, names.size());
            if (row[place] == null || outlier.size() > row[place].size()) {
                row[place] = outlier;
            }
            if (largest.size() < LISTED || outlier.size() > largest.element().size()) {
                largest.add(outlier);
            }
            if (largest.size() > LISTED) {
                largest.remove();
            }
        });
        json.writeNumberField("down", dots.length);
        json.writeNumberField("across", dots[0].length);
        writeCells(
                json,
                "dots",
                Arrays.stream(dots)
                        .flatMap(Arrays::stream)
                        .filter(Objects::nonNull)
                        .toList());
        writeCells(
                json,
                "largest",
                largest.stream()
                        .sorted(Comparator.comparingDouble(cell -> -cell.size()))
                        .toList());
    }

    private static int dot(int index, int count) {
        return (int) ((long) index * Math.min(DOTS, count) / count);
    }

    /** With noise, S has more entries than the fit counts as outliers; those are the ones furthest from L. */
    private void forEachOutlier(Consumer<Outlier> action) {
        double[][] sizes = fit.sparse();
        double[][] lowRank = fit.lowRank();
        for (int i = 0; i < sizes.length; i++) {
            for (int j = 0; j < sizes[i].length; j++) {
                sizes[i][j] = sizes[i][j] == 0 ? 0 : Math.abs(matrix[i][j] - lowRank[i][j]);
            }
        }
        double[] sorted = Arrays.stream(sizes)
                .flatMapToDouble(Arrays::stream)
                .filter(size -> size > 0 && Double.isFinite(size))
                .toArray();
        Arrays.sort(sorted);
        int count = (int) Math.min(sorted.length, fit.outliers());
        for (int i = 0; i < sizes.length && count > 0; i++) {
            for (int j = 0; j < sizes[i].length; j++) {
                if (sizes[i][j] >= sorted[sorted.length - count] && Double.isFinite(sizes[i][j])) {
                    action.accept(new Outlier(i, j, matrix[i][j], lowRank[i][j]));
                }
            }
        }
    }

    private void writeCells(JsonGenerator json, String field, List<Outlier> cells) throws IOException {
        json.writeArrayFieldStart(field);
        for (Outlier cell : cells) {
            json.writeStartArray();
            json.writeNumber(dot(cell.row, matrix.length));
            json.writeNumber(dot(cell.column, names.size()));
            json.writeString(labels.isEmpty() ? Integer.toString(cell.row + 1) : Text.visible(labels.get(cell.row)));
            json.writeString(Text.visible(names.get(cell.column)));
            json.writeNumber(cell.value);
            json.writeNumber(cell.fitted);
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
