package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.linear.LinearMap;

/** The lines of a polyhedron, each of length 1 and between two bounds: its rows, and then its variables. Immutable. */
public final class Faces {
    private final int[] start;
    private final int[] columns;
    private final double[] values;
    private final double[] lengths;
    private final double[] lower;
    private final double[] upper;

    /** The bounds are those of the rows of {@code a}, followed by those of the variables. */
    public Faces(LinearMap a, double[] lower, double[] upper) {
        Triplets entries = new Triplets();
        a.visitEntries(entries::add);
        for (int k = 0; k < a.columns(); k++) {
            entries.add(a.rows() + k, k, 1);
        }
        start = new int[lower.length + 1];
        double[] squares = new double[lower.length];
        entries.visit((i, j, value) -> {
            start[i + 1]++;
            squares[i] += value * value;
        });
        for (int i = 0; i < lower.length; i++) {
            start[i + 1] += start[i];
        }
        lengths = Vectors.of(squares.length, i -> squares[i] > 0 ? Math.sqrt(squares[i]) : 1);
        columns = new int[entries.count()];
        values = new double[entries.count()];
        int[] next = start.clone();
        entries.visit((i, j, value) -> {
            columns[next[i]] = j;
            values[next[i]++] = value / lengths[i];
        });
        this.lower = Vectors.of(lower.length, i -> lower[i] / lengths[i]);
        this.upper = Vectors.of(upper.length, i -> upper[i] / lengths[i]);
    }

    public int count() {
        return lower.length;
    }

    public double lower(int line) {
        return lower[line];
    }

    public double upper(int line) {
        return upper[line];
    }

    /** The length that a line had as it was given. */
    double length(int line) {
        return lengths[line];
    }

    public double times(int line, double[] x) {
        double sum = 0;
        for (int at = start[line]; at < start[line + 1]; at++) {
            sum += values[at] * x[columns[at]];
        }
        return sum;
    }

    /** The sum of the sizes of a line's terms. */
    public double terms(int line, double[] x) {
        double sum = 0;
        for (int at = start[line]; at < start[line + 1]; at++) {
            sum += Math.abs(values[at] * x[columns[at]]);
        }
        return sum;
    }
}
