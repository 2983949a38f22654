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

/**
 * Singular values and their shrinkage, for matrices of one shape stored row by row, in memory proportional to the
 * matrix. With M turned upright, they come from the eigenvectors V of the small matrix M'M: products, which are fast
 * and run in parallel over panels of M. Squaring hides singular values below about 1e-8 of the largest, so where small
 * ones matter the back end's SVD gives V instead. For one caller at a time.
 */
public final class ThinSvd implements AutoCloseable {
    /** M'M gives singular values of this relative size to about 1e-11 of the largest. */
    private static final double RESOLVED = 1e-5;

    private static final double NEGLIGIBLE = 1e-11;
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
        if (!decomposeGram(m) || !measureColumns()) {
            decomposeDirectly(m);
        }
        return Arrays.stream(values).sorted().toArray();
    }

    /** Writes {@code M V max(0, 1 - threshold / sigma) V'}: the matrix with its singular values shrunk. */
    public void shrink(double[] m, double threshold, double[] out) {
        if (!decomposeGram(m) || Math.max(threshold, values[0]) < RESOLVED * values[order - 1]) {
            decomposeDirectly(m);
        }
        int first =
                (int) Arrays.stream(values).filter(sigma -> sigma <= threshold).count();
        if (first == order) {
            Arrays.fill(out, 0);
            return;
        }
        scaledVectors.copyFrom(vectors);
        for (int j = first; j < order; j++) {
            scaledVectors.scale(j, 1 - threshold / values[j]);
        }
        workers.forEach(panels.length, k -> panels[k].rebuild(first, out));
    }

    /** Returns false if the squares overflow or vanish. */
    private boolean decomposeGram(double[] m) {
        workers.forEach(panels.length, k -> panels[k].load(m));
        double[] part = new double[order];
        double trace = 0;
        for (int j = 0; j < order; j++) {
            Arrays.fill(values, 0);
            for (Panel panel : panels) {
                panel.gram.read(j, j + 1, part, 0);
                Vectors.addMultiple(1, part, values, j + 1);
            }
            vectors.write(j, j + 1, values, 0);
            trace += values[j];
        }
        if (!(trace > 1e-250 && trace < 1e250)) {
            return false;
        }
        eigensolver.decompose(vectors, values);
        Arrays.setAll(values, j -> Math.sqrt(Math.max(0, values[j])));
        return true;
    }

    /** Takes the lengths of the columns of M V, which show true zeros. Returns false if one is neither clear nor 0. */
    private boolean measureColumns() {
        double largest = values[order - 1];
        double[][] squares = new double[panels.length][];
        workers.forEach(panels.length, k -> squares[k] = panels[k].squaredLengths());
        Arrays.setAll(
                values,
                j -> Math.sqrt(
                        Arrays.stream(squares).mapToDouble(part -> part[j]).sum()));
        return Arrays.stream(values).noneMatch(sigma -> sigma > NEGLIGIBLE * largest && sigma < RESOLVED * largest);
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
            product = arena.matrix(to - from, order);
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

        /** The panel times the columns of V from {@code first} on. */
        private Matrix timesVectors(int first) {
            Matrix result = product.columns(first, order);
            backend.multiply(
                    1, data, wide ? Op.PLAIN : Op.TRANSPOSED, vectors.columns(first, order), Op.PLAIN, 0, result);
            return result;
        }

        double[] squaredLengths() {
            Matrix result = timesVectors(0);
            double[] column = new double[result.rows()];
            double[] squares = new double[order];
            for (int j = 0; j < order; j++) {
                result.read(j, column.length, column, 0);
                squares[j] = Vectors.dot(column, column, column.length);
            }
            return squares;
        }

        void rebuild(int first, double[] out) {
            Matrix left = timesVectors(first);
            Matrix right = scaledVectors.columns(first, order);
            backend.multiply(1, wide ? left : right, Op.PLAIN, wide ? right : left, Op.TRANSPOSED, 0, data);
            for (int j = 0; j < data.columns(); j++) {
                data.read(j, data.rows(), out, offset(j));
            }
        }
    }
}
