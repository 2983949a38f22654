package io.gsadmm.model.graphical.internal.finish;

/** Notices when an error has stopped falling. */
final class Patience {
    private final int steps;
    private double mark = Double.POSITIVE_INFINITY;
    private int waited;

    /** The error must halve within so many steps. */
    Patience(int steps) {
        this.steps = steps;
    }

    void note(double error) {
        if (error < mark / 2) {
            mark = error;
            waited = 0;
        } else {
            waited++;
        }
    }

    boolean exhausted() {
        return waited >= steps;
    }
}
