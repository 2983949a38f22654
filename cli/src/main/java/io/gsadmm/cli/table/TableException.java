package io.gsadmm.cli.table;

/** A table that cannot be read, or could be read in two ways. The message names the place and the fix. */
public final class TableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    TableException(String message) {
        super(message);
    }

    TableException(String message, Throwable cause) {
        super(message, cause);
    }
}
