package io.gsadmm;

/** A block's function, map or subproblem threw. The cause is what it threw; the solver stays usable. */
public final class BlockException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The block's name. */
    private final String block;

    /**
     * Wraps a block's exception.
     *
     * @param block the block's name
     * @param cause what it threw
     */
    public BlockException(String block, Throwable cause) {
        super("block '" + block + "' failed: " + cause, cause);
        this.block = block;
    }

    /** {@return the block's name} */
    public String block() {
        return block;
    }
}
