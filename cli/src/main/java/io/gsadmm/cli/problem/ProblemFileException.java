package io.gsadmm.cli.problem;

import org.jspecify.annotations.Nullable;

/** A mistake in a problem file. The message begins with its JSON path. */
public final class ProblemFileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    ProblemFileException(String path, String message, @Nullable Throwable cause) {
        super(path + ": " + message, cause);
    }
}
