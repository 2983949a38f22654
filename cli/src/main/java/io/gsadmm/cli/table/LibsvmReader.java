package io.gsadmm.cli.table;

import io.gsadmm.linear.LinearMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads the sparse format of LIBSVM and SVMlight: on each line a label, then index:value pairs, then perhaps a comment.
 */
public final class LibsvmReader {
    private static final String FORM = "a LIBSVM line is like 1 3:0.5 17:2";

    private final DoubleStream.Builder labels = DoubleStream.builder();
    private final IntStream.Builder rows = IntStream.builder();
    private final IntStream.Builder indices = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private int count;
    private boolean queries;

    private LibsvmReader() {}

    /** Reads a file, perhaps gzipped, or throws an {@link IllegalArgumentException} that names it and the line. */
    public static SparseTable read(Path file, Consumer<String> warn) {
        LibsvmReader reader = new LibsvmReader();
        SparseTable table = InputFile.read(file, bytes -> {
            eachLine(bytes, reader::add);
            return reader.table();
        });
        if (reader.queries) {
            warn.accept(file + ": qid, which groups rows for ranking, is not used");
        }
        return table;
    }

    /** Reads the weights that go with so many rows: one on each line. */
    public static double[] weights(Path file, int rows) {
        return InputFile.read(file, bytes -> {
            DoubleStream.Builder found = DoubleStream.builder();
            eachLine(bytes, words -> {
                double weight = number(words.nextToken(), "the weight");
                if (words.hasMoreTokens() || weight < 0) {
                    throw new TableException("there must be one weight, which is not negative");
                }
                found.add(weight);
            });
            double[] weights = found.build().toArray();
            if (weights.length != rows) {
                throw new TableException("it has " + weights.length + " weights, but the data have " + rows + " rows");
            }
            return weights;
        });
    }

    /** Passes on the words of each line that has any, and adds the line's number to a complaint. */
    private static void eachLine(InputStream bytes, Consumer<StringTokenizer> parser) throws IOException {
        // Only comments can hold text, so a guessed encoding needs no note.
        BufferedReader text = new BufferedReader(TextSource.open(InputFile.unpacked(bytes), null, new ArrayList<>()));
        long number = 1;
        for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
            int comment = line.indexOf('#');
            StringTokenizer words = new StringTokenizer(comment < 0 ? line : line.substring(0, comment), " \t\u00a0");
            try {
                if (words.hasMoreTokens()) {
                    parser.accept(words);
                }
            } catch (TableException e) {
                throw new TableException("line " + number + ": " + e.getMessage(), e);
            }
        }
    }

    private void add(StringTokenizer words) {
        String label = words.nextToken();
        if (label.contains(":")) {
            throw new TableException("there is no label before " + Place.quote(label) + "; " + FORM);
        }
        labels.add(number(label, "the label"));
        Set<Integer> seen = new HashSet<>();
        while (words.hasMoreTokens()) {
            String pair = words.nextToken();
            if (pair.startsWith("qid:")) {
                queries = true;
                continue;
            }
            int index = index(pair);
            if (!seen.add(index)) {
                throw new TableException("the index " + index + " occurs twice");
            }
            rows.add(count);
            indices.add(index);
            values.add(number(pair.substring(pair.indexOf(':') + 1), "the value"));
        }
        count++;
    }

    private static int index(String pair) {
        int colon = pair.indexOf(':');
        if (colon < 0) {
            throw new TableException(Place.quote(pair) + " is not index:value; " + FORM);
        }
        int index = indexNamed(pair.substring(0, colon));
        if (index < 0) {
            throw new TableException(
                    "the index in " + Place.quote(pair) + " is not a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return index;
    }

    /** The index that a text spells; negative if it spells none. */
    public static int indexNamed(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** A comma could be a decimal mark, group digits or part several labels, so none is taken. */
    private static double number(String text, String role) {
        double value = text.contains(",") ? Double.NaN : Numbers.parse(text, DecimalMark.POINT);
        if (Double.isNaN(value)) {
            throw new TableException(role + " " + Place.quote(text) + " is not a finite number"
                    + (text.contains(",") ? "; the format has decimal points, spaces and no commas" : ""));
        }
        return value;
    }

    private SparseTable table() {
        int[] columns = indices.build().toArray();
        if (columns.length == 0) {
            throw new TableException((count == 0 ? "there are no rows; " : "no row has a feature; ") + FORM);
        }
        int[] used = Arrays.stream(columns).sorted().distinct().toArray();
        Arrays.setAll(columns, k -> Arrays.binarySearch(used, columns[k]));
        return new SparseTable(
                labels.build().toArray(),
                used,
                LinearMap.sparse(
                        count,
                        used.length,
                        rows.build().toArray(),
                        columns,
                        values.build().toArray()));
    }
}
