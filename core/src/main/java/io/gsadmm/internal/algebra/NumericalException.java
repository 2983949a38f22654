package io.gsadmm.internal.algebra;

/** A factorisation met values that are not finite, or did not converge. The engine turns it into a status. */
public final class NumericalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NumericalException(String message) {
        super(message);
    }
}
