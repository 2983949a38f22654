package io.gsadmm.internal.function;

/** The value of a set's function. It forgives the rounding of a projection and of the engine's scaling. */
final class Indicator {
    private static final double SLACK = 1e-9;

    private Indicator() {}

    /** 0 if {@code left <= right} up to rounding in numbers of the size of {@code right}, else infinity. */
    static double atMost(double left, double right) {
        return atMost(left, right, right);
    }

    /** 0 if {@code left <= right} up to rounding in numbers of the size of {@code scale}, else infinity. */
    static double atMost(double left, double right, double scale) {
        return left <= right + SLACK * (1 + Math.abs(scale)) ? 0 : Double.POSITIVE_INFINITY;
    }
}
