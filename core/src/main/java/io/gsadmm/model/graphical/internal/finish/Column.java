package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Cholesky;
import java.util.Arrays;

/**
 * One column of the plain graphical lasso's dual, with the others held: minimise b'Wb / 2 - c'b + sum w_i |b_i|. The
 * column of W is then W b, and that of S is a multiple of -b. Newton's step on the support solves this exactly, so the
 * support is corrected until the step keeps its signs and no other entry is wanted.
 */
final class Column {
    private static final int MOST_ROUNDS = 12;

    /** An entry joins the support if it breaks its bound by more than rounding. */
    private static final double ROUNDING = 1e-13;

    /** The entries that may join at once, beyond half of those present. Correlated ones would mostly leave again. */
    private static final int NEWCOMERS = 4;

    /** The sweeps for which a factorisation serves while the support stays the same. */
    private static final int REUSES = 7;

    final int index;
    int[] support;
    double[] b;

    /** The diagonal entry of S. */
    double diagonal;

    private double[][] factor = new double[0][];
    private int reuses;

    /** What the columns of one matrix share. {@code image} is W b for the column that was solved last. */
    static final class Room {
        final double[] c;
        final double[] weights;
        final double[] image;
        final double[] excess;

        Room(int n) {
            c = new double[n];
            weights = new double[n];
            image = new double[n];
            excess = new double[n];
        }
    }

    /** Only the signs of b matter. */
    Column(int index, int[] support, double[] b) {
        this.index = index;
        this.support = support;
        this.b = b;
    }

    /** Returns false if W is not positive definite, or the support does not settle. */
    boolean solve(double[][] w, Room room) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            do {
                if (!newton(w, room)) {
                    return false;
                }
            } while (dropZeros());
            multiply(w, room.image);
            if (!grow(room)) {
                double rest = w[index][index];
                for (int k = 0; k < b.length; k++) {
                    rest -= b[k] * room.image[support[k]];
                }
                diagonal = 1 / rest;
                return rest > 0;
            }
        }
        return false;
    }

    /** Solves on the support with the present signs, and sets to 0 the entries that would change theirs. */
    private boolean newton(double[][] w, Room room) {
        double[] next = new double[b.length];
        for (int k = 0; k < b.length; k++) {
            next[k] = room.c[support[k]] - Math.copySign(room.weights[support[k]], b[k]);
        }
        if (reuses-- > 0) {
            correct(w, next, room.excess);
        } else {
            factor = factor.length < b.length ? triangle(b.length + NEWCOMERS) : factor;
            for (int k = 0; k < b.length; k++) {
                gather(w[support[k]], factor[k], k + 1);
            }
            if (!Cholesky.solveSmall(factor, next)) {
                return false;
            }
            reuses = REUSES;
        }
        for (int k = 0; k < b.length; k++) {
            b[k] = next[k] * b[k] > 0 || room.weights[support[k]] == 0 ? next[k] : 0;
        }
        return true;
    }

    private static double[][] triangle(int order) {
        double[][] rows = new double[order][];
        Arrays.setAll(rows, k -> new double[k + 1]);
        return rows;
    }

    /** Turns the right-hand side into the solution, by one correction of b with the factor of an earlier W. */
    private void correct(double[][] w, double[] next, double[] row) {
        for (int k = 0; k < b.length; k++) {
            gather(w[support[k]], row, k + 1);
            next[k] -= Vectors.dot(row, b, k + 1);
            Vectors.addMultiple(-b[k], row, next, k);
        }
        Cholesky.substitute(factor, next);
        Vectors.addMultiple(1, b, next, b.length);
    }

    private void gather(double[] row, double[] into, int count) {
        for (int k = 0; k < count; k++) {
            into[k] = row[support[k]];
        }
    }

    private boolean dropZeros() {
        int kept = 0;
        for (int k = 0; k < b.length; k++) {
            if (b[k] != 0) {
                support[kept] = support[k];
                b[kept++] = b[k];
            }
        }
        if (kept == b.length) {
            return false;
        }
        resize(kept);
        return true;
    }

    private void resize(int size) {
        reuses = 0;
        support = Arrays.copyOf(support, size);
        b = Arrays.copyOf(b, size);
    }

    private void multiply(double[][] w, double[] image) {
        Arrays.fill(image, 0);
        int k = 0;
        for (; k + 4 <= b.length; k += 4) {
            Vectors.addFour(w[support[k]], w[support[k + 1]], w[support[k + 2]], w[support[k + 3]], b, k, image);
        }
        for (; k < b.length; k++) {
            Vectors.addMultiple(b[k], w[support[k]], image, image.length);
        }
    }

    /** Adds the entries that break their bounds most, if any does. */
    private boolean grow(Room room) {
        double[] excess = room.excess;
        for (int i = 0; i < excess.length; i++) {
            excess[i] = Math.abs(room.c[i] - room.image[i]) - room.weights[i];
        }
        excess[index] = 0;
        for (int i : support) {
            excess[i] = 0;
        }
        int size = b.length;
        int count = 0;
        for (double value : excess) {
            count += value > ROUNDING ? 1 : 0;
        }
        if (count == 0) {
            return false;
        }
        int most = NEWCOMERS + size / 2;
        double least = ROUNDING;
        if (count > most) {
            double[] sorted = Arrays.stream(excess)
                    .filter(value -> value > ROUNDING)
                    .sorted()
                    .toArray();
            least = sorted[count - most];
        }
        resize(size + count);
        for (int i = 0; i < excess.length; i++) {
            if (excess[i] > ROUNDING && excess[i] >= least) {
                support[size] = i;
                b[size++] = room.c[i] - room.image[i];
            }
        }
        resize(size);
        return true;
    }
}
