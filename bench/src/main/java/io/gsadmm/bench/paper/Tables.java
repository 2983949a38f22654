package io.gsadmm.bench.paper;

import io.gsadmm.bench.output.Sheet;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.bench.paper.Experiments.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Lays computed rows out beside the paper's. */
final class Tables {
    private static final List<String> COLUMNS = List.of("iter", "seconds", "cer", "ier", "oer");

    private Tables() {}

    /** Every value of every row. */
    static String csv(List<Row> rows) {
        List<String> header = new ArrayList<>(List.of("table", "case"));
        for (String source : List.of("paper", "authors", "printed")) {
            COLUMNS.forEach(column -> header.add(source + "_" + column));
        }
        Sheet sheet = new Sheet(header);
        for (Row row : rows) {
            List<String> cells =
                    new ArrayList<>(List.of("" + row.of().table(), row.of().name()));
            for (Optional<Cells> source : sources(row)) {
                cells.addAll(source.map(Tables::format).orElse(Collections.nCopies(COLUMNS.size(), "")));
            }
            sheet.add(cells);
        }
        return sheet.csv();
    }

    /** One Markdown table for each of the paper's. */
    static String markdown(List<Row> rows) {
        StringBuilder text = new StringBuilder("Each cell reads: the paper / the authors' mode / as printed.\n");
        for (int table : rows.stream().map(row -> row.of().table()).distinct().toList()) {
            Sheet sheet = new Sheet(List.of("case", "iterations", "seconds", "CER", "IER", "OER"));
            rows.stream()
                    .filter(row -> row.of().table() == table)
                    .forEach(row -> sheet.add(List.of(
                            row.of().name(),
                            three(row, cells -> "" + cells.iterations()),
                            three(row, cells -> Texts.format("%.2f", cells.seconds())),
                            three(row, cells -> Texts.format("%.2e", cells.cer())),
                            three(row, cells -> Texts.format("%.2e", cells.ier())),
                            three(row, cells -> Texts.format("%.2e", cells.oer())))));
            text.append("\n### Table ").append(table).append("\n\n").append(sheet.markdown());
        }
        return text.toString();
    }

    private static List<Optional<Cells>> sources(Row row) {
        return List.of(row.of().published(), Optional.of(row.authors()), Optional.of(row.printed()));
    }

    private static String three(Row row, Function<Cells, String> cell) {
        return String.join(
                " / ",
                sources(row).stream()
                        .map(source -> source.map(cell).orElse("-"))
                        .toList());
    }

    private static List<String> format(Cells cells) {
        return List.of(
                "" + cells.iterations(),
                Texts.format("%.3f", cells.seconds()),
                Texts.format("%.6e", cells.cer()),
                Texts.format("%.6e", cells.ier()),
                Texts.format("%.6e", cells.oer()));
    }
}
