package io.gsadmm.internal.stopping;

import java.util.List;

/** Judges the entries of a residual one by one, each against the terms that it is the difference of. */
public final class Gauge {
    /** Beside the largest terms, a residual this small is their rounding. */
    private static final double ROUNDING = 1e-14;
    /** But terms count for that only up to this many times the problem's own numbers, lest a stray point hide rows. */
    private static final double LARGEST_TERMS = 1e4;

    private final double tolerance;
    private double squares;
    private double gap;
    private double gapSize;
    private double scaledResidual;
    private double scaledSize;
    /** The largest scaled entry that needs its floor. */
    private double floored;
    /** The largest scaled entry that fails even with its floor, and the largest ratio by which one does. */
    private double failed;

    private double worst;

    Gauge(double tolerance) {
        this.tolerance = tolerance;
    }

    /**
     * Takes in one entry, in the problem's own units.
     *
     * @param floor stands for the terms where they vanish
     * @param scale turns the entry into scaled units
     * @param partner turns it into those of the objective: a row's multiplier, or a gradient's variable
     */
    void add(double entry, double terms, double floor, double scale, double partner) {
        double size = Math.abs(entry);
        double scaled = scale * size;
        squares += entry * entry;
        gap += size * Math.abs(partner);
        gapSize += terms * Math.abs(partner);
        scaledResidual = larger(scaledResidual, scaled);
        scaledSize = larger(scaledSize, scale * terms);
        if (size > tolerance * terms) {
            floored = larger(floored, scaled);
            if (size > tolerance * floor) {
                failed = larger(failed, scaled);
                worst = larger(worst, size / larger(terms, floor));
            }
        }
    }

    /** Cheaper than Math.max, which keeps a NaN; here the sum of squares does that. */
    private static double larger(double a, double b) {
        return b > a ? b : a;
    }

    /** The gauge of all the entries of one or more, joined in order. */
    static Gauge join(List<Gauge> parts) {
        Gauge all = new Gauge(parts.get(0).tolerance);
        for (Gauge part : parts) {
            all.squares += part.squares;
            all.gap += part.gap;
            all.gapSize += part.gapSize;
            all.scaledResidual = larger(all.scaledResidual, part.scaledResidual);
            all.scaledSize = larger(all.scaledSize, part.scaledSize);
            all.floored = larger(all.floored, part.floored);
            all.failed = larger(all.failed, part.failed);
            all.worst = larger(all.worst, part.worst);
        }
        return all;
    }

    /**
     * The factor by which the worst entry misses; at most 1 if all pass.
     *
     * @param reach the size of the point, in scaled units, which no floor may exceed
     * @param typical the size of the problem's own numbers, in scaled units
     */
    double miss(double reach, double typical) {
        if (Double.isNaN(squares)) {
            return Double.POSITIVE_INFINITY;
        }
        double own = Math.min(worst / tolerance, failed / (ROUNDING * Math.min(scaledSize, LARGEST_TERMS * typical)));
        return Math.max(failed == 0 ? 0 : own, floored == 0 ? 0 : floored / (tolerance * reach));
    }

    /** Whether an entry misses the tolerance of its terms and of its floor. */
    boolean fails() {
        return failed > 0;
    }

    /** The sum of the squared entries. */
    double squares() {
        return squares;
    }

    public double scaledResidual() {
        return scaledResidual;
    }

    public double scaledSize() {
        return scaledSize;
    }

    /** The sum of the entries times their partners, without signs: their share of the duality gap. */
    double gap() {
        return gap;
    }

    /** The same sum for the terms. */
    double gapSize() {
        return gapSize;
    }
}
