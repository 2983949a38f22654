package io.gsadmm;

/**
 * A sum of convex functions of one entry each. The engine can scale its entries one by one, and calls it on disjoint
 * ranges from several threads at once, also after {@link #bind}.
 */
public interface SeparableFunction extends ConvexFunction {
    /**
     * Evaluates one term.
     *
     * @param i the index of the entry
     * @param x the entry
     * @return f_i(x), or positive infinity outside the domain
     */
    double value(int i, double x);

    /**
     * Applies the proximal operator of one term.
     *
     * @param i the index of the entry
     * @param v the entry
     * @param step a positive number
     * @return the x that minimises {@code f_i(x) + (x - v)^2 / (2 step)}
     */
    double prox(int i, double v, double step);

    /**
     * Applies the proximal operator to a range of entries. Override it only for speed.
     *
     * @param v the point
     * @param step a positive number
     * @param out receives the range of the minimiser
     * @param from the first index
     * @param to one past the last index
     */
    default void prox(double[] v, double step, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = prox(i, v[i], step);
        }
    }

    @Override
    default void prox(double[] v, double step, double[] out) {
        prox(v, step, out, 0, v.length);
    }

    @Override
    default double value(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += value(i, x[i]);
        }
        return sum;
    }
}
