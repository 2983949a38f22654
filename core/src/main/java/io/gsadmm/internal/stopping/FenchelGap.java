package io.gsadmm.internal.stopping;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * One block's share of the duality gap: how much {@code f(u) - price'u} can still fall from u = x. A prox with a long
 * step finds that u if it lies within reach, as it does under bounds, on a bounded set or with curvature. Where it does
 * not, the dual function may be infinite, and the share is the estimate {@code sum |x (subgradient - price)|}.
 */
final class FenchelGap {
    /** A difference of two values of the function has this much rounding. */
    private static final double ROUNDING = 1e-15;

    private final double[] x;
    private final double[] subgradient;
    private final double[] price;
    private final double[] scales;
    private final double reach;

    /** A variable divided by its scale is in the units of {@code reach}. */
    FenchelGap(double[] x, double[] subgradient, double[] price, double[] scales, double reach) {
        this.x = x;
        this.subgradient = subgradient;
        this.price = price;
        this.scales = scales;
        this.reach = reach;
    }

    double of(Optional<ConvexFunction> function) {
        SeparableFunction separable = function.orElse(null) instanceof SeparableFunction own ? own : null;
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            double estimate = Math.abs(x[j] * (subgradient[j] - price[j]));
            sum += separable == null ? estimate : Math.max(estimate, fall(separable, j));
        }
        return separable != null || function.isEmpty() ? sum : Math.max(sum, fall(function.get()));
    }

    private double fall(SeparableFunction f, int j) {
        double distance = reach * scales[j];
        double miss = Math.abs(subgradient[j] - price[j]);
        double step = distance / miss;
        if (!usable(step, miss, Math.abs(price[j]))) {
            return 0;
        }
        double u = f.prox(j, x[j] + step * price[j], step);
        return Math.abs(u - x[j]) < distance / 4 ? fall(f.value(j, x[j]), f.value(j, u), price[j] * (u - x[j])) : 0;
    }

    private double fall(ConvexFunction f) {
        double distance = reach * Arrays.stream(scales).min().orElseThrow();
        double miss = Math.sqrt(Vectors.squaredDistance(subgradient, price, 0, x.length));
        double step = distance / miss;
        if (!usable(step, miss, Vectors.norm(price))) {
            return 0;
        }
        double[] move = new double[x.length];
        try {
            f.prox(Vectors.of(x.length, j -> x[j] + step * price[j]), step, move);
        } catch (NumericalException e) {
            // A function that fails so far from the point gives no bound.
            return 0;
        }
        double there = f.value(move);
        Vectors.addMultiple(-1, x, move, move.length);
        return Vectors.norm(move) < distance / 4 ? fall(f.value(x), there, Vectors.dot(price, move, x.length)) : 0;
    }

    /** A price that equals the subgradient to twelve digits would be lost in the rounding of the long step. */
    private static boolean usable(double step, double miss, double price) {
        return step > 0 && Double.isFinite(step * price) && miss > 1e-12 * price;
    }

    private static double fall(double here, double there, double paid) {
        double fall = here - there + paid - ROUNDING * (Math.abs(here) + Math.abs(there) + Math.abs(paid));
        return Double.isFinite(fall) ? fall : 0;
    }
}
