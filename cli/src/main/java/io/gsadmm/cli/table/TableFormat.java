package io.gsadmm.cli.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Whatever is null is worked out from the file itself.
 *
 * @param encoding the character encoding, unless the file has a byte-order mark
 * @param delimiter what separates cells
 * @param decimal the decimal mark
 * @param header whether the table's first row holds names
 * @param rowLabels whether the first column holds labels
 * @param skipLines how many lines at the top are no part of the table
 * @param exclude the names of columns to leave out
 */
public record TableFormat(
        @Nullable Charset encoding,
        @Nullable Delimiter delimiter,
        @Nullable DecimalMark decimal,
        @Nullable Boolean header,
        @Nullable Boolean rowLabels,
        int skipLines,
        List<String> exclude) {

    /** Copies the list, so that the record is immutable. */
    public TableFormat {
        exclude = List.copyOf(exclude);
    }

    /** Returns the format that leaves everything to be worked out. */
    public static TableFormat detect() {
        return new TableFormat(null, null, null, null, null, 0, List.of());
    }
}
