package io.gsadmm.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds numbers that are not measurements: codes for missing values, running numbers, and totals. */
public final class Suspicions {
    private static final Pattern CODE = Pattern.compile("-9+|-?(9{2,}[78]?|9[78]|7{2,}|8{2,})");
    private static final Pattern KEY = Pattern.compile("(?i:(.*[ _.])?(id|no|nr|number|index))|.*[a-z]I[Dd]");

    /** A code lies further from the other values than this many times their range. */
    private static final double DISTANCE = 3;

    private static final int FEWEST_ROWS = 10;

    private Suspicions() {}

    /** Returns a warning for each kind that it finds. Totals are natural in a table that is meant to have low rank. */
    public static List<String> about(Table table, boolean totals) {
        Map<Long, List<String>> codes = new TreeMap<>();
        List<String> counters = new ArrayList<>();
        for (int j = 0; j < table.names().size() && table.rows().length >= FEWEST_ROWS; j++) {
            String name = table.names().get(j);
            double[] values = table.column(j);
            if (table.levels(j).isEmpty()) {
                codes(values)
                        .forEach(code -> codes.computeIfAbsent(code, key -> new ArrayList<>())
                                .add(name));
                counters.addAll(counts(name, values) ? List.of(name) : List.of());
            }
        }
        List<String> warnings = new ArrayList<>();
        codes.forEach((code, names) -> warnings.add(code + " lies far from all other values in "
                + Listing.columns(names) + "; if it stands for no value, give --missing-value " + code));
        if (!counters.isEmpty()) {
            warnings.add("there is a running number or an identifier in " + Listing.columns(counters)
                    + ", but it is used as data; if it only labels the rows, leave it out with --exclude");
        }
        if (totals) {
            Totals.in(table)
                    .forEach((total, parts) -> warnings.add(
                            "column " + Place.quote(total) + " is the sum or the mean of " + Listing.columns(parts)
                                    + ", which ties them together; leave it out with --exclude"));
        }
        return warnings;
    }

    private static List<Long> codes(double[] values) {
        Set<Long> candidates = new TreeSet<>();
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Math.abs(value) >= 9 && value == (long) value && isCode((long) value)) {
                candidates.add((long) value);
            } else {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        double low = least;
        double high = most;
        return candidates.stream()
                .filter(code -> low <= high
                        && (Math.max(low - code, code - high) > DISTANCE * Math.max(1, high - low)
                                || (code < 0 && low >= 0)))
                .toList();
    }

    private static boolean isCode(long value) {
        return Math.abs(value % 10) >= 7 && CODE.matcher(Long.toString(value)).matches();
    }

    /** Whole numbers that rise or fall evenly, are a shuffled count, or are all different under the name of a key. */
    private static boolean counts(String name, double[] values) {
        for (double value : values) {
            if (value != Math.rint(value)) {
                return false;
            }
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double step = sorted[1] - sorted[0];
        boolean key = KEY.matcher(name).matches();
        return IntStream.range(1, sorted.length)
                .allMatch(i -> sorted[i] > sorted[i - 1] && (sorted[i] - sorted[i - 1] == step || key));
    }
}
