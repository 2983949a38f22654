package io.gsadmm.cli;

import org.jspecify.annotations.Nullable;

/** Range checks that name the flag, made before any file is read. NaN fails each of them. */
final class Flags {
    private Flags() {}

    static double positive(String flag, double value) {
        require(value > 0 && Double.isFinite(value), flag, "positive and finite", value);
        return value;
    }

    static void positiveIfGiven(String flag, @Nullable Double value) {
        if (value != null) {
            positive(flag, value);
        }
    }

    static void nonNegativeIfGiven(String flag, @Nullable Double value) {
        if (value != null) {
            require(value >= 0 && Double.isFinite(value), flag, "finite and not negative", value);
        }
    }

    static int atLeast(String flag, int value, int least) {
        require(value >= least, flag, "at least " + least, value);
        return value;
    }

    static void require(boolean holds, String flag, String rule, Number value) {
        if (!holds) {
            throw new IllegalArgumentException(flag + " must be " + rule + ", but is " + value);
        }
    }
}
