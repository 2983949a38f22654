package io.gsadmm.cli.options;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Checks that name the flag, made before any file is read. NaN fails each of them. */
public final class Flags {
    private Flags() {}

    public static void positive(String flag, @Nullable Double value) {
        if (value != null) {
            require(value > 0 && Double.isFinite(value), flag + " must be positive and finite, but is " + value);
        }
    }

    public static void nonNegative(String flag, @Nullable Double value) {
        if (value != null) {
            require(value >= 0 && Double.isFinite(value), flag + " must be finite and not negative, but is " + value);
        }
    }

    public static void atLeast(String flag, @Nullable Integer value, int least) {
        require(value == null || value >= least, flag + " must be at least " + least + ", but is " + value);
    }

    /** A penalty has a value, or a grid to be chosen from, or neither. */
    public static void valueOrGrid(
            String flag, @Nullable Double value, List<Double> grid, ObjDoubleConsumer<String> rule) {
        require(value == null || grid.isEmpty(), "give " + flag + " or " + flag + "-grid, not both");
        for (double each : values(value, grid)) {
            rule.accept(value == null ? flag + "-grid" : flag, each);
        }
    }

    public static double[] values(@Nullable Double value, List<Double> grid) {
        return value == null ? grid.stream().mapToDouble(Double::doubleValue).toArray() : new double[] {value};
    }

    public static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
