package io.gsadmm.model.qp.internal;

import io.gsadmm.model.qp.QuadraticProgram;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A linear or quadratic program from an MPS or QPS file.
 *
 * @param data its numbers
 * @param program the program that they state
 * @param columns the names of its variables, in the file's order
 * @param rows the names of its rows, without the cost row
 * @param notes what the reader had to decide, for the user to know
 */
public record MpsFile(
        ProgramData data, QuadraticProgram program, List<String> columns, List<String> rows, List<String> notes) {
    private static final long MOST_BYTES = 512 << 20;
    /** The text, its names and a solve's copies of its numbers take about this many times the text's size. */
    private static final int MEMORY_PER_BYTE = 16;

    private static final int CHUNK = 1 << 16;
    private static final Pattern NAME = Pattern.compile("(?i).*\\.(mps|qps)(\\.gz)?");
    private static final Pattern START = Pattern.compile("(?is)\\s*(\\*|(NAME|ROWS|OBJSENSE|OBJNAME)\\b).*");

    /** Whether a file of this name, which starts with these unpacked bytes, is meant as MPS. */
    public static boolean recognises(String name, byte[] head) {
        String start = decode(head);
        return START.matcher(start).matches()
                || (NAME.matcher(name).matches() && !start.stripLeading().startsWith("{"));
    }

    /** The most bytes of text that a file may hold. */
    public static long sizeLimit() {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE);
    }

    /** Refuses so many bytes of text if they are over the limit. */
    public static void requireSize(long bytes, long limit) {
        if (bytes > limit) {
            throw new IllegalArgumentException(
                    "an MPS file may hold " + (limit >> 20) + " MiB of text, and this one holds more"
                            + (limit < MOST_BYTES ? "; a larger heap (-Xmx in JAVA_OPTS) raises that to 512 MiB" : ""));
        }
    }

    /**
     * Reads unpacked bytes to their end: as free format and, failing that, as fixed format, whose names may hold
     * spaces.
     *
     * @param relax whether integer variables are taken as continuous, rather than refused
     */
    public static MpsFile read(InputStream bytes, boolean relax, long limit) throws IOException {
        String text = decode(readAll(bytes, limit));
        try {
            return new MpsReader(new MpsLines(text, false), relax).read();
        } catch (MpsException free) {
            try {
                return new MpsReader(new MpsLines(text, true), relax).read();
            } catch (MpsException fixed) {
                // The format that got further is the one that was meant.
                throw fixed.line > free.line ? fixed : free;
            }
        }
    }

    private static byte[] readAll(InputStream bytes, long limit) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        long size = 0;
        for (byte[] chunk = bytes.readNBytes(CHUNK); chunk.length > 0; chunk = bytes.readNBytes(CHUNK)) {
            size += chunk.length;
            requireSize(size, limit);
            chunks.add(chunk);
        }
        ByteBuffer all = ByteBuffer.allocate((int) size);
        chunks.forEach(all::put);
        return all.array();
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] & bytes[1] & 0xfe) == 0xfe) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.startsWith("\ufeff")) {
            return text.substring(1);
        }
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
