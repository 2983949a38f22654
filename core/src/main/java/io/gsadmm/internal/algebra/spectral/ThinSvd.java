package io.gsadmm.internal.algebra.spectral;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Singular values and their shrinkage, for matrices of one shape stored row by row, in memory proportional to the
 * matrix. With M turned upright, they come from the eigenvectors V of the small matrix M'M: products, which are fast
 * and run in parallel over panels of M. Squaring hides singular values below about 1e-8 of the largest, so where small
 * ones matter, their part of M V is squared again by itself. For one caller at a time.
 */
public final class ThinSvd implements AutoCloseable {
    /** M'M gives singular values of this relative size to about 1e-12 of the largest. */
    private static final double RESOLVED = 1e-4;

    /** The rows of M V that are held at once. */
    private static final int CHUNK = 512;

    private static final int MOST_PANELS = 16;
    private static final int LEAST_PANEL_ENTRIES = 1 << 15;

    private final Workers workers;
    private final DenseBackend backend;
    private final Arena arena;
    private final Arena.Eigensolver eigensolver;
    private final boolean wide;
    private final int length;
    private final int order;
    private final Panel[] panels;
    private final Matrix vectors;
    private final Matrix scaledVectors;
    /** Ascending, like the columns of {@link #vectors}. */
    private final double[] values;

    public ThinSvd(int rows, int columns, Workers workers) {
        this.workers = workers;
        backend = Backends.of(workers.backend());
        wide = rows < columns;
        length = Math.max(rows, columns);
        order = Math.min(rows, columns);
        values = new double[order];
        arena = backend.arena();
        eigensolver = arena.eigensolver(order, Precision.DOUBLE);
        vectors = arena.matrix(order, order);
        scaledVectors = arena.matrix(order, order);
        int count = Math.min(length / order, rows * columns / LEAST_PANEL_ENTRIES);
        panels = new Panel[Integer.highestOneBit(Math.max(1, Math.min(MOST_PANELS, count)))];
        Arrays.setAll(panels, k -> new Panel(edge(k), edge(k + 1)));
    }

    private int edge(int panel) {
        return (int) ((long) length * panel / panels.length);
    }

    /** The largest singular value. */
    public double spectralNorm(double[] m) {
        if (!decomposeGram(m)) {
            decomposeDirectly(m);
        }
        return values[order - 1];
    }

    /** The singular values, ascending. */
    public double[] singularValues(double[] m) {
        decompose(m, 0);
        return Arrays.stream(values).sorted().toArray();
    }

    /** Writes {@code M V max(0, 1 - threshold / sigma) V'}: the matrix with its singular values shrunk. */
    public void shrink(double[] m, double threshold, double[] out) {
        rebuild(m, threshold, 1, 0, out);
    }

    /** Takes a multiple of its own {@link #shrink} off a matrix. With factor 1, that cuts its singular values down. */
    public void cut(double[] m, double threshold, double factor) {
        rebuild(m, threshold, -factor, 1, m);
    }

    private void rebuild(double[] m, double threshold, double alpha, double beta, double[] out) {
        decompose(m, threshold);
        int first = 0;
        while (first < order && values[first] <= threshold) {
            first++;
        }
        if (first == order) {
            Arrays.fill(out, 0, beta == 0 ? out.length : 0, 0);
            return;
        }
        scaledVectors.copyFrom(vectors);
        for (int j = first; j < order; j++) {
            scaledVectors.scale(j, alpha * Math.max(0, 1 - threshold / values[j]));
        }
        int kept = first;
        workers.forEach(panels.length, k -> panels[k].rebuild(kept, beta, out));
    }

    /** Singular values below the threshold need not be told apart. */
    private void decompose(double[] m, double threshold) {
        if (!decomposeGram(m)) {
            decomposeDirectly(m);
            return;
        }
        double least = RESOLVED * values[order - 1];
        int small = (int) Arrays.stream(values).filter(sigma -> sigma < least).count();
        if (small > 0 && threshold < least) {
            workers.forEach(panels.length, k -> panels[k].squareFirst(small));
            Matrix rotation = scaledVectors.view(0, 0, small, small);
            addGrams(rotation);
            double[] squares = new double[small];
            eigensolver.decompose(rotation, squares);
            Matrix rotated = panels[0].gram.columns(0, small);
            backend.multiply(1, vectors.columns(0, small), Op.PLAIN, rotation, Op.PLAIN, 0, rotated);
            vectors.columns(0, small).copyFrom(rotated);
            for (int j = 0; j < small; j++) {
                values[j] = Math.sqrt(Math.max(0, squares[j]));
            }
        }
    }

    /** Writes the upper triangle of the sum of the panels' squares, and returns its trace. */
    private double addGrams(Matrix sum) {
        double[] part = new double[order];
        double[] column = new double[order];
        double trace = 0;
        for (int j = 0; j < sum.columns(); j++) {
            Arrays.fill(column, 0);
            for (Panel panel : panels) {
                panel.gram.read(j, j + 1, part, 0);
                Vectors.addMultiple(1, part, column, j + 1);
            }
            sum.write(j, j + 1, column, 0);
            trace += column[j];
        }
        return trace;
    }

    /** Returns false if the squares overflow or vanish. */
    private boolean decomposeGram(double[] m) {
        workers.forEach(panels.length, k -> panels[k].load(m));
        double trace = addGrams(vectors);
        if (!(trace > 1e-250 && trace < 1e250)) {
            return false;
        }
        eigensolver.decompose(vectors, values);
        Arrays.setAll(values, j -> Math.sqrt(Math.max(0, values[j])));
        return true;
    }

    private void decomposeDirectly(double[] m) {
        if (!Arrays.stream(m).allMatch(Double::isFinite)) {
            throw new NumericalException("the matrix to decompose is not finite");
        }
        if (Arrays.stream(m).allMatch(entry -> entry == 0)) {
            Arrays.fill(values, 0);
            return;
        }
        double[] descending = new double[order];
        double[][] vt = new double[order][order];
        try (Arena temporary = backend.arena()) {
            Matrix upright = temporary.matrix(length, order);
            double[] column = new double[length];
            for (int j = 0; j < order; j++) {
                for (int i = 0; i < length; i++) {
                    column[i] = m[wide ? j * length + i : i * order + j];
                }
                upright.write(j, length, column, 0);
            }
            temporary.svd(length, order).decompose(upright, descending, scaledVectors);
        }
        for (int j = 0; j < order; j++) {
            scaledVectors.read(j, order, vt[j], 0);
        }
        for (int j = 0; j < order; j++) {
            int source = order - 1 - j;
            values[j] = descending[source];
            vectors.write(
                    j,
                    order,
                    Arrays.stream(vt).mapToDouble(entries -> entries[source]).toArray(),
                    0);
        }
    }

    @Override
    public void close() {
        arena.close();
    }

    /** Some rows of the upright M. They are stored as they lie in the array: transposed, unless the matrix is wide. */
    private final class Panel {
        private final int from;
        private final Matrix data;
        private final Matrix product;
        private final Matrix gram;

        Panel(int from, int to) {
            this.from = from;
            data = wide ? arena.matrix(to - from, order) : arena.matrix(order, to - from);
            product = arena.matrix(Math.min(CHUNK, to - from), order);
            gram = arena.matrix(order, order);
        }

        private int offset(int column) {
            return wide ? column * length + from : (from + column) * order;
        }

        void load(double[] m) {
            for (int j = 0; j < data.columns(); j++) {
                data.write(j, data.rows(), m, offset(j));
            }
            backend.gram(1, data, wide ? Op.TRANSPOSED : Op.PLAIN, 0, gram);
        }

        /** Hands each chunk of the panel on, with its product with some columns of V. */
        private void forEachChunk(Matrix some, BiConsumer<Matrix, Matrix> action) {
            int rows = wide ? data.rows() : data.columns();
            for (int top = 0; top < rows; top += CHUNK) {
                int end = Math.min(rows, top + CHUNK);
                Matrix chunk = wide ? data.rows(top, end) : data.columns(top, end);
                Matrix result = product.view(0, 0, end - top, some.columns());
                backend.multiply(1, chunk, wide ? Op.PLAIN : Op.TRANSPOSED, some, Op.PLAIN, 0, result);
                action.accept(chunk, result);
            }
        }

        /** Squares the first columns of M V. */
        void squareFirst(int count) {
            Matrix square = gram.view(0, 0, count, count);
            square.clear();
            forEachChunk(
                    vectors.columns(0, count), (chunk, result) -> backend.gram(1, result, Op.TRANSPOSED, 1, square));
        }

        void rebuild(int first, double beta, double[] out) {
            Matrix right = scaledVectors.columns(first, order);
            forEachChunk(
                    vectors.columns(first, order),
                    (chunk, left) -> backend.multiply(
                            1, wide ? left : right, Op.PLAIN, wide ? right : left, Op.TRANSPOSED, beta, chunk));
            for (int j = 0; j < data.columns(); j++) {
                data.read(j, data.rows(), out, offset(j));
            }
        }
    }
}
