package io.gsadmm.bench.scaling;

import io.gsadmm.bench.output.Texts;

/** A positive quantity, and half the width of its 95% confidence interval. */
record Estimate(double value, double error) {
    /** The ratio of independent estimates, whose relative errors add in quadrature. */
    Estimate over(Estimate other) {
        double ratio = value / other.value;
        return new Estimate(ratio, ratio * Math.hypot(error / value, other.error / other.value));
    }

    Estimate times(double factor) {
        return new Estimate(factor * value, factor * error);
    }

    String text(int decimals) {
        return Texts.format("%." + decimals + "f ± %." + decimals + "f", value, error);
    }
}
