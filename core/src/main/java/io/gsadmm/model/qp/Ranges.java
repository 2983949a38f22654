package io.gsadmm.model.qp;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.Box;

/** Lower and upper bounds, with infinity for none. */
final class Ranges {

    final double[] lower;
    final double[] upper;

    private Ranges(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    static Ranges free(int size) {
        return new Ranges(
                Vectors.of(size, i -> Double.NEGATIVE_INFINITY), Vectors.of(size, i -> Double.POSITIVE_INFINITY));
    }

    static Ranges of(double[] lower, double[] upper, int size) {
        return new Ranges(side("lower", lower, size, -1), side("upper", upper, size, 1));
    }

    private static double[] side(String name, double[] bounds, int size, double sign) {
        Require.length(name, bounds, size);
        return Vectors.of(size, i -> {
            if (!(sign * bounds[i] > -Box.NO_BOUND)) {
                throw Require.refusal("%s[%d] is %s, which no number meets", name, i, bounds[i]);
            }
            return sign * bounds[i] >= Box.NO_BOUND ? sign * Double.POSITIVE_INFINITY : bounds[i];
        });
    }

    int size() {
        return lower.length;
    }
}
