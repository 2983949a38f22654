package io.gsadmm.bench.output;

import io.gsadmm.internal.arguments.Require;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that a command writes to. Open it first, so that a bad path costs no measurement. */
public record Folder(Path path) {
    public static Folder open(Path path) {
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot make the folder " + path + ": " + e, e);
        }
        Require.that(Files.isWritable(path), "cannot write to the folder %s", path);
        return new Folder(path);
    }

    public void write(String name, String text) throws IOException {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] content) throws IOException {
        Files.write(path.resolve(name), content);
        System.out.println("wrote " + path.resolve(name));
    }
}
