package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** Standardised rows, each a sparse one plus the same offsets. The sum is never formed. */
final class StandardSparse implements StandardRows {
    /** Products in one step by conjugate gradients, roughly. */
    private static final int PRODUCTS = 20;

    private final CompressedRows matrix;
    private final double[] offsets;

    StandardSparse(CompressedRows matrix, double[] offsets) {
        this.matrix = matrix;
        this.offsets = offsets;
    }

    @Override
    public int size() {
        return offsets.length;
    }

    @Override
    public double work() {
        return PRODUCTS * ((double) matrix.value().length + matrix.rows() + size());
    }

    @Override
    public double[] scores(double[] w) {
        double shift = Vectors.dot(offsets, w, w.length);
        double[] scores = new double[matrix.rows()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = matrix.dot(i, w) + shift;
        }
        return scores;
    }

    @Override
    public double[] combine(double[] r) {
        double[] sum = sparsePart(r);
        Vectors.addMultiple(Vectors.sum(r), offsets, sum, sum.length);
        return sum;
    }

    private double[] sparsePart(double[] r) {
        double[] sum = new double[size()];
        for (int i = 0; i < r.length; i++) {
            if (r[i] != 0) {
                matrix.addRow(i, r[i], sum);
            }
        }
        return sum;
    }

    @Override
    public StandardRows columns(int[] variables) {
        int[] place = new int[size()];
        Arrays.fill(place, -1);
        for (int k = 0; k < variables.length; k++) {
            place[variables[k]] = k;
        }
        CompressedRows chosen = CompressedRows.of(
                matrix.rows(),
                variables.length,
                visitor -> matrix.visit((i, j, value) -> {
                    if (place[j] >= 0) {
                        visitor.entry(i, place[j], value);
                    }
                }));
        return new StandardSparse(chosen, Indices.gather(offsets, variables));
    }

    @Override
    public double[][] gram(double[] weights, Backend backend) {
        double[][] gram = new double[size()][size()];
        matrix.visit((i, j, value) -> matrix.addRow(i, weights[i] * value, gram[j]));
        double[] sums = sparsePart(weights);
        double total = Vectors.sum(weights);
        for (int j = 0; j < gram.length; j++) {
            Vectors.addMultiple(offsets[j], sums, gram[j], gram.length);
            Vectors.addMultiple(sums[j] + total * offsets[j], offsets, gram[j], gram.length);
        }
        return gram;
    }
}
