package io.gsadmm.cli.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/** A Jazzer target: any bytes give a well-formed table or a {@link TableException}, with and without flags. */
public final class TableFuzzer {
    private static final List<TableFormat> FORMATS = List.of(
            TableFormat.detect(),
            new TableFormat(null, Delimiter.SEMICOLON, DecimalMark.COMMA, true, true, 1, List.of()),
            new TableFormat(null, Delimiter.SPACE, DecimalMark.POINT, false, false, 0, List.of("V1")));

    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        for (TableFormat format : FORMATS) {
            Table table;
            try {
                table = new TableReader(format, TableChoices.NONE, width -> {}, 1 << 24)
                        .read(new ByteArrayInputStream(bytes));
            } catch (TableException refusal) {
                require(refusal.getMessage().chars().noneMatch(Character::isISOControl), "a printable message");
                continue;
            }
            int width = table.names().size();
            require(width > 0 && table.rows().length > 0, "some data");
            require(new HashSet<>(table.names()).size() == width, "distinct names");
            require(table.labels().isEmpty() || table.labels().size() == table.rows().length, "a label a row");
            for (double[] row : table.rows()) {
                require(row.length == width && Arrays.stream(row).noneMatch(Double::isInfinite), "finite, even rows");
            }
        }
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("expected " + what);
        }
    }
}
