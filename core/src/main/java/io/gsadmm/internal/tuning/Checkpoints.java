package io.gsadmm.internal.tuning;

/** The iterations at which a penalty policy looks at the iterate: the first, and then ever further apart. */
final class Checkpoints {
    private final double spacing;
    private int next = 1;
    private double gap = 3;
    private int passed;

    /** Each gap is {@code spacing} times the one before. */
    Checkpoints(double spacing) {
        this.spacing = spacing;
    }

    /** Whether this iteration is a checkpoint. If it is, the next one is set. */
    boolean pass(int iteration) {
        if (iteration < next) {
            return false;
        }
        next = (int) (iteration + gap);
        gap *= spacing;
        passed++;
        return true;
    }

    /** Whether only one has been passed, so that there is no earlier one to measure movement from. */
    boolean atFirst() {
        return passed == 1;
    }
}
