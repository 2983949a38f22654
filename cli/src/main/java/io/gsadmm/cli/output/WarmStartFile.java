package io.gsadmm.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gsadmm.WarmStart;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * The last iterate of a run, stored. Big-endian: a format line; the command and the problem's shape, as
 * {@link DataOutputStream#writeUTF} writes them; beta (NaN for none); the count of blocks; each block and then the
 * multiplier as a length and doubles; and the CRC-32 of all that.
 *
 * @param command the command that made it
 * @param shape the problem's size, in words that a message can show
 * @param point the iterate
 */
public record WarmStartFile(String command, String shape, WarmStart point) implements Content {
    private static final String FAMILY = "gsadmm-warm-start/";
    private static final byte[] FORMAT = (FAMILY + "1\n").getBytes(US_ASCII);
    private static final int CHUNK = 8192;

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        var checksum = new CRC32();
        var out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
        out.write(FORMAT);
        out.writeUTF(command);
        out.writeUTF(shape);
        out.writeDouble(point.beta().orElse(Double.NaN));
        out.writeInt(point.blockCount());
        for (int i = 0; i < point.blockCount(); i++) {
            write(out, point.block(i));
        }
        write(out, point.multiplier());
        out.writeInt((int) checksum.getValue());
        out.flush();
    }

    private static void write(DataOutputStream out, double[] values) throws IOException {
        out.writeInt(values.length);
        byte[] bytes = new byte[Math.min(CHUNK, values.length) * Double.BYTES];
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            ByteBuffer.wrap(bytes).asDoubleBuffer().put(values, from, count);
            out.write(bytes, 0, count * Double.BYTES);
        }
    }

    /**
     * Reads the warm start of an earlier run's folder.
     *
     * @throws IllegalArgumentException if there is none, or it is damaged or of a later format
     */
    public static WarmStartFile read(Path folder) {
        Path file = folder.resolve(OutputFolder.WARM_START);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    "--warm-start needs the output folder of an earlier run, but there is no " + file);
        }
        var checksum = new CRC32();
        try (var in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), checksum))) {
            requireFormat(in.readNBytes(FORMAT.length), file);
            String command = in.readUTF();
            String shape = in.readUTF();
            double beta = in.readDouble();
            long size = Files.size(file);
            List<double[]> blocks = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                blocks.add(read(in, size));
            }
            double[] multiplier = read(in, size);
            if ((int) checksum.getValue() != in.readInt()) {
                throw new IOException("wrong checksum");
            }
            WarmStart point = WarmStart.of(blocks, multiplier);
            return new WarmStartFile(command, shape, Double.isNaN(beta) ? point : point.withBeta(beta));
        } catch (IOException e) {
            throw new IllegalArgumentException(file + " is damaged or unreadable; run without --warm-start", e);
        }
    }

    private static void requireFormat(byte[] format, Path file) throws IOException {
        if (!new String(format, US_ASCII).startsWith(FAMILY)) {
            throw new IOException("no format line");
        }
        if (!Arrays.equals(format, FORMAT)) {
            throw new IllegalArgumentException(
                    file + " is in the format of a later gsadmm; upgrade, or run without --warm-start");
        }
    }

    private static double[] read(DataInputStream in, long fileSize) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > fileSize / Double.BYTES) {
            throw new IOException("impossible length");
        }
        double[] values = new double[length];
        byte[] bytes = new byte[Math.min(CHUNK, length) * Double.BYTES];
        for (int from = 0; from < length; from += CHUNK) {
            int count = Math.min(CHUNK, length - from);
            in.readFully(bytes, 0, count * Double.BYTES);
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(values, from, count);
        }
        return values;
    }

    /**
     * Returns the iterate, if it suits the problem at hand.
     *
     * @throws IllegalArgumentException if it is from another command or a problem of another shape
     */
    public WarmStart pointFor(String wantedCommand, String wantedShape) {
        if (!command.equals(wantedCommand) || !shape.equals(wantedShape)) {
            throw new IllegalArgumentException("--warm-start is from " + command + " with " + shape + ", but this is "
                    + wantedCommand + " with " + wantedShape);
        }
        return point;
    }
}
