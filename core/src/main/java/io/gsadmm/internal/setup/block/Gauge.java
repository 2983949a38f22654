package io.gsadmm.internal.setup.block;

/** The largest entry of a residual, and of the terms that it is the difference of. NaN is kept. */
public final class Gauge {
    private double squares;
    private double residual;
    private double size;
    private double scaledResidual;
    private double scaledSize;
    private double gap;
    private double gapSize;

    /**
     * Takes in one entry, in the problem's own units.
     *
     * @param scale turns it into the units of the scaled problem
     * @param partner turns it into those of the objective: a row's multiplier, or a gradient's variable
     */
    public void add(double entry, double largestTerm, double scale, double partner) {
        gap += Math.abs(entry * partner);
        gapSize += largestTerm * Math.abs(partner);
        squares += entry * entry;
        residual = Math.max(residual, Math.abs(entry));
        size = Math.max(size, largestTerm);
        scaledResidual = Math.max(scaledResidual, scale * Math.abs(entry));
        scaledSize = Math.max(scaledSize, scale * largestTerm);
    }

    /** Takes in the entry {@code a - b}. */
    public void addDifference(double a, double b, double scale, double partner) {
        add(a - b, Math.max(Math.abs(a), Math.abs(b)), scale, partner);
    }

    /** The gauge of all the entries of several, joined in order. */
    public static Gauge join(Gauge[] parts) {
        Gauge all = new Gauge();
        for (Gauge part : parts) {
            all.squares += part.squares;
            all.gap += part.gap;
            all.gapSize += part.gapSize;
            all.residual = Math.max(all.residual, part.residual);
            all.size = Math.max(all.size, part.size);
            all.scaledResidual = Math.max(all.scaledResidual, part.scaledResidual);
            all.scaledSize = Math.max(all.scaledSize, part.scaledSize);
        }
        return all;
    }

    /** The sum of the squared entries. */
    public double squares() {
        return squares;
    }

    public double residual() {
        return residual;
    }

    public double scaledResidual() {
        return scaledResidual;
    }

    public double scaledSize() {
        return scaledSize;
    }

    /** The sum of the entries times their partners, without signs: a bound on their share of the duality gap. */
    public double gap() {
        return gap;
    }

    /** The same sum for the largest terms. */
    public double gapSize() {
        return gapSize;
    }

    /** The residual relative to its terms, in whichever units make it larger. */
    public double relative() {
        return residual == 0 ? 0 : Math.max(residual / size, scaledResidual / scaledSize);
    }
}
