package io.gsadmm.internal.arguments;

import java.util.Locale;

/** Argument checks. Each is written so that NaN fails it. */
public final class Require {
    private Require() {}

    public static void that(boolean condition, String format, Object... values) {
        if (!condition) {
            throw refusal(format, values);
        }
    }

    /** The exception for a bad argument, for loops that should not box their values on every pass. */
    public static IllegalArgumentException refusal(String format, Object... values) {
        return new IllegalArgumentException(String.format(Locale.ROOT, format, values));
    }

    public static double finite(String name, double value) {
        that(Double.isFinite(value), "%s must be finite, but is %s", name, value);
        return value;
    }

    public static double[] finite(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw refusal("%s[%d] must be finite, but is %s", name, i, values[i]);
            }
        }
        return values;
    }

    public static double positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), "%s must be positive and finite, but is %s", name, value);
        return value;
    }

    public static double nonNegative(String name, double value) {
        that(value >= 0 && Double.isFinite(value), "%s must be finite and not negative, but is %s", name, value);
        return value;
    }

    public static int atLeast(String name, int value, int least) {
        that(value >= least, "%s must be at least %d, but is %d", name, least, value);
        return value;
    }

    public static double[] length(String name, double[] values, int length) {
        that(values.length == length, "%s must have %d entries, but has %d", name, length, values.length);
        return values;
    }

    /** Checks that a matrix is not empty or ragged and has only finite entries. */
    public static double[][] matrix(String name, double[][] rows) {
        return matrix(name, rows, "");
    }

    /** The same, with advice to end the message if an entry is NaN. */
    public static double[][] matrix(String name, double[][] rows, String ifNaN) {
        that(rows.length > 0 && rows[0].length > 0, "%s is empty", name);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows[0].length) {
                throw refusal(
                        "%s is ragged: row %d has %d entries, but row 0 has %d",
                        name, i, rows[i].length, rows[0].length);
            }
            for (int j = 0; j < rows[i].length; j++) {
                if (!Double.isFinite(rows[i][j])) {
                    throw refusal(
                            "%s[%d][%d] must be finite, but is %s%s",
                            name, i, j, rows[i][j], Double.isNaN(rows[i][j]) ? ifNaN : "");
                }
            }
        }
        return rows;
    }

    /** Refuses work that needs more heap than this JVM may ever have, before any of it is allocated. */
    public static void memory(String what, double bytes) {
        double gib = 1L << 30;
        double limit = Runtime.getRuntime().maxMemory();
        that(
                bytes <= limit,
                "%s needs about %.2f GiB of memory, but the JVM's heap is limited to %.2f GiB; raise it with -Xmx",
                what,
                bytes / gib,
                limit / gib);
    }
}
