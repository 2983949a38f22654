package io.gsadmm.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text in one pass, so that pipes work: finds the encoding. */
final class TextSource {
    private static final int SAMPLE_BYTES = 1 << 18;

    /** Leading bytes, as Latin-1. UTF-32LE precedes UTF-16LE, whose mark is a prefix of its own. */
    private static final List<Map.Entry<String, String>> MARKS = List.of(
            Map.entry("\u00ef\u00bb\u00bf", "UTF-8"),
            Map.entry("\u00ff\u00fe\0\0", "UTF-32LE"),
            Map.entry("\0\0\u00fe\u00ff", "UTF-32BE"),
            Map.entry("\u00ff\u00fe", "UTF-16LE"),
            Map.entry("\u00fe\u00ff", "UTF-16BE"));

    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "an old or encrypted Excel workbook",
            "\u00fd7zXZ", "an xz archive",
            "(\u00b5/\u00fd", "a Zstandard archive",
            "BZh91AY", "a bzip2 archive",
            "PAR1\u0015", "a Parquet file",
            "\u0089HDF", "an HDF5 file",
            "\u0093NUMPY", "a NumPy array",
            "MATLAB 5.0", "a MATLAB file",
            "%PDF-", "a PDF document");

    private TextSource() {}

    static Reader open(InputStream bytes, @Nullable Charset stated, List<String> notes) throws IOException {
        var in = new PushbackInputStream(bytes, SAMPLE_BYTES);
        byte[] head = peek(in);
        String start = new String(head, ISO_8859_1);
        OTHER_FORMATS.forEach((magic, format) -> {
            if (start.startsWith(magic)) {
                throw new TableException("this is " + format + ", not a text table; save it as CSV");
            }
        });
        for (var mark : MARKS) {
            if (start.startsWith(mark.getKey())) {
                in.skipNBytes(mark.getKey().length());
                return new InputStreamReader(in, Charset.forName(mark.getValue()));
            }
        }
        return new InputStreamReader(in, stated != null ? stated : unmarked(head, notes));
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(SAMPLE_BYTES);
        in.unread(head);
        return head;
    }

    private static Charset unmarked(byte[] head, List<String> notes) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i & 1] += head[i] == 0 ? 1 : 0;
        }
        // Digits and separators have a zero high byte, so in UTF-16 most of every second byte is zero.
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new TableException("this is a binary file, not a text table; save it as CSV");
        }
        boolean whole = head.length < SAMPLE_BYTES;
        if (!UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), whole)
                .isError()) {
            return UTF_8;
        }
        notes.add("the text is not UTF-8, so it is read as Windows-1252; if names look wrong, give --encoding");
        return Charset.forName("windows-1252");
    }
}
