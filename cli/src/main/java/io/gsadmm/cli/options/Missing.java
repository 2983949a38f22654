package io.gsadmm.cli.options;

import io.gsadmm.cli.table.Table;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What to do about missing values. */
public enum Missing {
    /** Leave out every row that misses a value. */
    DROP_ROWS,
    /** Estimate each covariance from the rows that have both of its variables. */
    PAIRWISE;

    /**
     * Applies the user's choice to a table. Only {@link #PAIRWISE} leaves gaps in it.
     *
     * @param offered the choices that the command has, for the refusal when none was made
     */
    public static Table settle(@Nullable Missing choice, String offered, Table table, Consumer<String> warn) {
        if (choice == PAIRWISE || table.missingCount() == 0) {
            return table;
        }
        if (choice == null) {
            throw new IllegalArgumentException(table.describeMissing() + "; give --missing " + offered);
        }
        Table complete = table.completeRows();
        int rows = table.rows().length;
        if (complete.rows().length == 0) {
            throw new IllegalArgumentException("every row misses a value, so --missing drop-rows leaves none;"
                    + " leave out the emptiest columns with --exclude");
        }
        warn.accept("left out " + (rows - complete.rows().length) + " of " + rows + " rows: missing values");
        return complete;
    }
}
