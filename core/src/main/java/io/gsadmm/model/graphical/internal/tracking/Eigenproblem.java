package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.dense.Matrix;

/** A M u = theta u, for a symmetric A and a positive definite M. Eigenvectors have U'MU = I. */
public record Eigenproblem(Matrix a, Metric metric, Tiles tiles) {
    /** Products with M. */
    @FunctionalInterface
    public interface Metric {
        /** Returns M y, which is y itself or is written to {@code room}. */
        Matrix weigh(Matrix y, Matrix room);
    }

    /** With M = I. */
    Eigenproblem(Matrix a, Tiles tiles) {
        this(a, (y, room) -> y, tiles);
    }

    Matrix weigh(Matrix y, Matrix room) {
        return metric.weigh(y, room);
    }

    /** out = alpha A y + beta out. */
    void times(double alpha, Matrix y, double beta, Matrix out) {
        tiles.transposeTimes(alpha, a, y, beta, out);
    }
}
