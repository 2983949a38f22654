package io.gsadmm.internal.finish;

import io.gsadmm.internal.algebra.sparse.Triplets;
import java.util.Arrays;

/** Minimise {@code q'x + x'(diag(h) + P + P')x / 2} subject to {@code A x = b} and {@code lower <= x <= upper}. */
final class Program {
    final Triplets a;
    /** One of each pair of entries off the diagonal. */
    final Triplets p;

    final double[] b;
    final double[] h;
    final double[] q;
    final double[] lower;
    final double[] upper;

    /** With zeros for all vectors. */
    Program(int rows, int columns, Triplets a, Triplets p) {
        this.a = a;
        this.p = p;
        b = new double[rows];
        h = new double[columns];
        q = new double[columns];
        lower = new double[columns];
        upper = new double[columns];
    }

    int rows() {
        return b.length;
    }

    int columns() {
        return q.length;
    }

    /** The same constraints, with nothing to minimise. */
    Program withoutCosts() {
        return withCosts(new Triplets());
    }

    Program copy() {
        Program copy = withCosts(p);
        System.arraycopy(h, 0, copy.h, 0, q.length);
        System.arraycopy(q, 0, copy.q, 0, q.length);
        return copy;
    }

    private Program withCosts(Triplets coupling) {
        Program copy = new Program(rows(), columns(), a, coupling);
        System.arraycopy(b, 0, copy.b, 0, b.length);
        System.arraycopy(lower, 0, copy.lower, 0, q.length);
        System.arraycopy(upper, 0, copy.upper, 0, q.length);
        return copy;
    }

    /** Writes the objective's gradient. */
    void gradient(double[] x, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] = q[j] + h[j] * x[j];
        }
        p.addProduct(1, x, out);
        p.addTransposedProduct(1, x, out);
    }

    /** Writes {@code b - A x}. */
    void shortfall(double[] x, double[] out) {
        System.arraycopy(b, 0, out, 0, b.length);
        a.addProduct(-1, x, out);
    }

    double clip(int j, double value) {
        return value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
    }

    /** For each column that is in one row and has no entry in P, that entry of A; -1 for the others. */
    int[] slackEntries() {
        int[] counts = new int[columns()];
        int[] entries = new int[columns()];
        for (int k = 0; k < a.count(); k++) {
            counts[a.column(k)]++;
            entries[a.column(k)] = k;
        }
        p.visit((i, j, value) -> {
            counts[i] = 2;
            counts[j] = 2;
        });
        Arrays.setAll(entries, j -> counts[j] == 1 ? entries[j] : -1);
        return entries;
    }
}
