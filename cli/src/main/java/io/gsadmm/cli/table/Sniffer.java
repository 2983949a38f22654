package io.gsadmm.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;

/** Looks at the first lines of a text to find how its cells are separated. */
final class Sniffer {
    private static final int ENOUGH_LINES = 100;
    private static final int FEWEST_LINES = 30;
    private static final int ENOUGH_CHARS = 1 << 17;
    private static final int MOST_CHARS = 1 << 23;

    private Sniffer() {}

    static Rows split(Reader source, TableFormat format) throws IOException {
        var text = new BufferedReader(source);
        skipLines(text, format.skipLines());
        String head = head(text);
        Delimiter delimiter = format.delimiter() != null ? format.delimiter() : delimiterOf(head);
        var whole = new PushbackReader(text, head.length() + 1);
        whole.unread(head.toCharArray());
        return new Rows(whole, delimiter, format.skipLines(), hasPaddedQuotes(head, delimiter));
    }

    private static void skipLines(BufferedReader text, int count) throws IOException {
        int left = count;
        while (left > 0) {
            int c = text.read();
            if (c < 0) {
                return;
            }
            if (c == '\r') {
                text.mark(1);
                if (text.read() != '\n') {
                    text.reset();
                }
            }
            left -= c == '\r' || c == '\n' ? 1 : 0;
        }
    }

    private static String head(Reader text) throws IOException {
        var head = new StringBuilder();
        char[] chunk = new char[4096];
        int lines = 0;
        boolean inLine = false;
        while (lines < (head.length() < ENOUGH_CHARS ? ENOUGH_LINES : FEWEST_LINES) && head.length() < MOST_CHARS) {
            int count = text.read(chunk);
            if (count < 0) {
                break;
            }
            for (int i = 0; i < count; i++) {
                boolean end = chunk[i] == '\n' || chunk[i] == '\r';
                lines += end && inLine ? 1 : 0;
                inLine = !end;
            }
            head.append(chunk, 0, count);
        }
        return head.toString();
    }

    /**
     * The right delimiter leaves the most text inside numbers: a wrong one cuts 1,5;2,5 into pieces such as 5;2. A text
     * that none splits is a single column.
     */
    private static Delimiter delimiterOf(String head) throws IOException {
        List<Delimiter> present = Arrays.stream(Delimiter.values())
                .filter(delimiter -> head.indexOf(delimiter.character) >= 0)
                .toList();
        if (present.equals(List.of(Delimiter.COMMA))) {
            return Delimiter.COMMA;
        }
        Delimiter best = Delimiter.COMMA;
        long bestScore = 0;
        for (Delimiter delimiter : present) {
            long score = charactersInNumbers(head, delimiter);
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private static long charactersInNumbers(String head, Delimiter delimiter) throws IOException {
        var rows = new Rows(new StringReader(head), delimiter, 0, hasPaddedQuotes(head, delimiter));
        long score = 0;
        try {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                for (String cell : row.width() > 1 ? row.cells() : List.<String>of()) {
                    score += CellKind.of(cell) == CellKind.NUMBER ? cell.length() : 0;
                }
            }
        } catch (TableException unsplittable) {
            // If this delimiter still wins, the real pass reports the fault.
            return score;
        }
        return score;
    }

    private static boolean hasPaddedQuotes(String head, Delimiter delimiter) {
        return head.contains(" \"") || head.contains("\" " + delimiter.character) || head.contains("\"  ");
    }
}
