package io.gsadmm.model.qp.internal;

/** A mistake in an MPS file. The message begins with its line. */
public final class MpsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    final int line;

    MpsException(int line, String cause) {
        super("line " + line + ": " + cause);
        this.line = line;
    }
}
