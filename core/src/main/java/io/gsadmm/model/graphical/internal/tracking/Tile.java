package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.List;

/** The rows from {@code top} up to {@code bottom} of the columns from {@code from} up to {@code to}. */
public record Tile(int top, int bottom, int from, int to) {
    /** Covers an upper triangle with square tiles on the diagonal, and others above them. The top left one is first. */
    public static List<Tile> ofUpper(int order, int width, int height) {
        List<Tile> tiles = new ArrayList<>();
        for (int from = 0; from < order; from += width) {
            int to = Math.min(order, from + width);
            tiles.add(new Tile(from, to, from, to));
            for (int k = 0, count = Stripes.count(from, height); k < count; k++) {
                tiles.add(new Tile(k * from / count, (k + 1) * from / count, from, to));
            }
        }
        return tiles;
    }

    public Matrix of(Matrix whole) {
        return whole.view(top, from, bottom - top, to - from);
    }

    /** Adds this tile of alpha op(a) op(a)' to c. On the diagonal, what lies below it is left undefined. */
    public void addGram(DenseBackend backend, double alpha, Matrix a, Op op, Matrix c) {
        Matrix left = op == Op.PLAIN ? a.rows(top, bottom) : a.columns(top, bottom);
        if (top == from) {
            backend.gram(alpha, left, op, 1, of(c));
        } else if (op == Op.PLAIN) {
            backend.multiply(alpha, left, op, a.rows(from, to), Op.TRANSPOSED, 1, of(c));
        } else {
            backend.multiply(alpha, left, op, a.columns(from, to), Op.PLAIN, 1, of(c));
        }
    }
}
