package io.gsadmm.cli.table;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Opens a file or a pipe that the user named. */
public final class InputFile {
    /**
     * Makes sense of a file's bytes.
     *
     * @param <T> what they hold
     */
    @FunctionalInterface
    public interface Parser<T> {
        /** Reads the stream, and throws an {@link IllegalArgumentException} at a mistake in it. */
        T parse(InputStream bytes) throws IOException;
    }

    private InputFile() {}

    /** Reads a file, or throws an {@link IllegalArgumentException} that starts with its name. */
    public static <T> T read(Path file, Parser<T> parser) {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + ": this is a folder, not a file");
        }
        // The stream of Files.newInputStream seeks in available(), which a pipe refuses.
        try (InputStream bytes = Files.exists(file) && !Files.isRegularFile(file)
                ? new FileInputStream(file.toFile())
                : Files.newInputStream(file)) {
            return parser.parse(bytes);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new IllegalArgumentException(file + ": no permission to read it", e);
        } catch (IllegalArgumentException | IOException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the bytes, unzipped if they are gzipped. */
    public static InputStream unpacked(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 2);
        byte[] head = in.readNBytes(2);
        in.unread(head);
        return Arrays.equals(head, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(in, 1 << 16) : in;
    }
}
