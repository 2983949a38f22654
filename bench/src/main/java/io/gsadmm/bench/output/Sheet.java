package io.gsadmm.bench.output;

import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A table of text with a header. */
public final class Sheet {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public Sheet(List<String> header) {
        this.header = header;
    }

    public void add(List<String> row) {
        Require.that(row.size() == header.size(), "the row %s does not fit the header %s", row, header);
        rows.add(row);
    }

    /** For cells that need no quotes, which numbers and this module's names do not. */
    public String csv() {
        return String.join(",", header) + "\n" + lines("", ",", "\n", cell -> cell);
    }

    public String markdown() {
        return "| " + String.join(" | ", header) + " |\n|" + "---|".repeat(header.size()) + "\n"
                + lines("| ", " | ", " |\n", cell -> cell);
    }

    public String html() {
        return "<table>\n" + line(header, "<tr><th>", "</th><th>", "</th></tr>\n", Texts::escapeHtml)
                + lines("<tr><td>", "</td><td>", "</td></tr>\n", Texts::escapeHtml) + "</table>\n";
    }

    private String lines(String start, String between, String end, UnaryOperator<String> escape) {
        return rows.stream().map(row -> line(row, start, between, end, escape)).collect(Collectors.joining());
    }

    private static String line(
            List<String> cells, String start, String between, String end, UnaryOperator<String> escape) {
        return cells.stream().map(escape).collect(Collectors.joining(between, start, end));
    }
}
