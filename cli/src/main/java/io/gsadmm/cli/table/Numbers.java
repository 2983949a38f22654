package io.gsadmm.cli.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;

/** The spellings of a finite number. */
final class Numbers {
    /** Room for the largest double written out in full. */
    private static final int MAX_LENGTH = 400;

    private Numbers() {}

    /** Returns the cell's value, correctly rounded, or NaN if it is not a finite number under this mark. */
    static double parse(String cell, DecimalMark mark) {
        if (cell.isEmpty() || cell.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        String plain = isPlain(cell, mark) ? cell : ungroup(signFirst(toAscii(cell)), mark);
        if (!isPlain(plain, mark)) {
            return Double.NaN;
        }
        double value = NumberInput.parseDouble(plain.replace(',', '.'), true);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Sign, digits, mark, digits, exponent. Java's own grammar would also take 1f, 2d and 0x1p3. */
    private static boolean isPlain(String text, DecimalMark mark) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        if (at < text.length() && text.charAt(at) == mark.character) {
            int end = afterDigits(text, at + 1);
            if (end == at + 1 && (at == start || mark == DecimalMark.COMMA)) {
                return false;
            }
            at = end;
        }
        if (at == start) {
            return false;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = afterSign(text, at + 1);
            return exponent < text.length() && afterDigits(text, exponent) == text.length();
        }
        return at == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** Full-width forms, no-break spaces and typographic signs; not superscripts, which would turn 10^3 into 103. */
    private static String toAscii(String text) {
        var ascii = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\u2212' || c == '\u2013') {
                ascii.append('-');
            } else if (c == '\u2019') {
                ascii.append('\'');
            } else if (c >= '\uff01' && c <= '\uff5e') {
                ascii.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else {
                ascii.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return ascii.toString();
    }

    /** Accountants write -5 as (5) or 5-. */
    private static String signFirst(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** Removes the separators of 1,234,567, 1 234 567 or 1'234'567, if the groups are well formed. */
    private static String ungroup(String text, DecimalMark mark) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        if (at == start || at > start + 3 || at == text.length() || text.charAt(start) == '0') {
            return text;
        }
        char separator = text.charAt(at);
        if (separator != mark.grouping && separator != ' ' && separator != '\'') {
            return text;
        }
        var plain = new StringBuilder(text.length()).append(text, 0, at);
        while (at < text.length() && text.charAt(at) == separator && afterDigits(text, at + 1) == at + 4) {
            plain.append(text, at + 1, at + 4);
            at += 4;
        }
        boolean complete = at == text.length() || text.charAt(at) == mark.character;
        return complete ? plain.append(text, at, text.length()).toString() : text;
    }
}
