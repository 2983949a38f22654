package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.SplittableRandom;

/** The ends of a spectrum, from a few products with one vector. They are estimates, which lean outwards. */
record Lanczos(double low, double high) {
    private static final int STEPS = 8;

    /** The share of its residual by which a Ritz value is moved outwards. */
    private static final double CAUTION = 0.5;

    /** Spoils {@code spare}, a square matrix of order 8 or more in the problem's precision, like the workspace. */
    static Lanczos of(Eigenproblem problem, Matrix spare, EigenWorkspace workspace) {
        int n = spare.rows();
        SplittableRandom random = new SplittableRandom(n);
        double[] vector = Vectors.of(n, i -> random.nextDouble() - 0.5);
        double[] older = new double[n];
        double[] weighed = new double[n];
        double[] image = new double[n];
        double[] diagonal = new double[STEPS];
        double[] lengths = new double[STEPS + 1];
        int steps = 0;
        for (; ; steps++) {
            spare.write(0, n, vector, 0);
            Matrix column = problem.weigh(spare.columns(0, 1), spare.columns(1, 2));
            column.read(0, n, weighed, 0);
            double length = Math.sqrt(Math.max(0, Vectors.dot(vector, weighed, n)));
            Packed.requireFinite(length);
            lengths[steps] = length;
            if (steps == STEPS || (steps > 0 && length <= 1e-5 * Vectors.largest(diagonal))) {
                break;
            }

            problem.times(1 / length, column, 0, spare.columns(2, 3));
            spare.read(2, n, image, 0);
            diagonal[steps] = Vectors.dot(image, weighed, n) / length;
            Vectors.addMultiple(-diagonal[steps] / length, vector, image, n);
            Vectors.addMultiple(steps == 0 ? 0 : -length / lengths[steps - 1], older, image, n);
            double[] free = older;
            older = vector;
            vector = image;
            image = free;
        }
        return ends(diagonal, lengths, spare.view(0, 0, steps, steps), workspace);
    }

    private static Lanczos ends(double[] diagonal, double[] lengths, Matrix small, EigenWorkspace workspace) {
        int last = small.rows() - 1;
        small.clear();
        for (int j = 0; j <= last; j++) {
            small.set(Math.max(0, j - 1), j, lengths[j]);
            small.set(j, j, diagonal[j]);
        }
        double[] values = workspace.decompose(small);
        double reach = CAUTION * lengths[last + 1];
        return new Lanczos(
                values[0] - reach * Math.abs(small.get(last, 0)),
                values[last] + reach * Math.abs(small.get(last, last)));
    }
}
