package io.gsadmm.model.qp.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** The lines of an MPS file that are neither blank nor comments, cut into fields. */
final class MpsLines {
    private static final int LONGEST = 10_000;
    private static final int LONGEST_QUOTE = 40;
    /** Where each field of the fixed format may begin, and the end of the last; the gaps go with a neighbour. */
    private static final List<Integer> EDGES = List.of(0, 4, 14, 23, 38, 48, 72);

    private final Iterator<String> lines;
    private final boolean fixed;
    private String line = "";
    private List<String> words = List.of();
    private int number;

    MpsLines(String text, boolean fixed) {
        lines = text.lines().iterator();
        this.fixed = fixed;
    }

    /** Moves to the next line. Returns false at the end of the text. */
    boolean next() {
        while (lines.hasNext()) {
            line = lines.next();
            number++;
            if (line.indexOf(0) >= 0) {
                throw mistake("this is a binary file, not MPS text");
            }
            if (line.length() > LONGEST) {
                throw mistake("the line is longer than " + LONGEST + " characters");
            }
            words = split();
            if (!words.isEmpty() && line.charAt(0) != '*') {
                return true;
            }
        }
        return false;
    }

    private List<String> split() {
        List<String> found = new ArrayList<>(6);
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) <= ' ') {
                if (at > start) {
                    found.add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
        return found;
    }

    boolean indented() {
        return line.charAt(0) <= ' ';
    }

    /** What lies between the spaces. */
    List<String> words() {
        return words;
    }

    /** The fields that are not empty. */
    List<String> fields() {
        if (!fixed) {
            return words;
        }
        List<String> fields = new ArrayList<>(6);
        for (int k = 1; k < EDGES.size() && EDGES.get(k - 1) < line.length(); k++) {
            int end = Math.min(EDGES.get(k), line.length());
            if (end < line.length() && line.charAt(end - 1) > ' ' && line.charAt(end) > ' ' && k < EDGES.size() - 1) {
                throw mistake("a field runs over column " + end + ", which the fixed format does not allow");
            }
            String field = line.substring(EDGES.get(k - 1), end).trim();
            if (!field.isEmpty()) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** A number, with Fortran's D for an exponent; infinite if it says so. */
    double number(String field) {
        try {
            if (isDecimal(field)) {
                return Double.parseDouble(field.replace('D', 'E').replace('d', 'e'));
            }
        } catch (NumberFormatException e) {
            throw mistake(quote(field) + " is not a number");
        }
        return switch (keyword(field)) {
            case "INF", "+INF", "INFINITY", "+INFINITY" -> Double.POSITIVE_INFINITY;
            case "-INF", "-INFINITY" -> Double.NEGATIVE_INFINITY;
            default -> throw mistake(quote(field) + " is not a number");
        };
    }

    double finite(String field) {
        double value = number(field);
        if (!Double.isFinite(value)) {
            throw mistake(quote(field) + " is not finite");
        }
        return value;
    }

    private static boolean isDecimal(String field) {
        for (int at = 0; at < field.length(); at++) {
            if ("0123456789.-+eEdD".indexOf(field.charAt(at)) < 0) {
                return false;
            }
        }
        return true;
    }

    static String keyword(String field) {
        return field.toUpperCase(Locale.ROOT);
    }

    static String quote(String field) {
        String shown = field.length() <= LONGEST_QUOTE ? field : field.substring(0, LONGEST_QUOTE) + "...";
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    int lineNumber() {
        return number;
    }

    MpsException mistake(String cause) {
        return new MpsException(Math.max(1, number), cause);
    }
}
