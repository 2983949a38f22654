package io.gsadmm.cli.docs;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs compiled samples in a JVM of their own, since only that can have another working directory. */
final class SampleRunner {
    private SampleRunner() {}

    /** Takes a folder, then class names. Writes NAME.out, and NAME.err, which stays empty unless the sample throws. */
    public static void main(String[] args) throws IOException {
        for (int i = 1; i < args.length; i++) {
            try (PrintStream out = open(args[0], args[i] + ".out");
                    PrintStream err = open(args[0], args[i] + ".err")) {
                System.setOut(out);
                try {
                    Class.forName(args[i]).getMethod("run").invoke(null);
                } catch (ReflectiveOperationException e) {
                    e.printStackTrace(err);
                }
            }
        }
    }

    private static PrintStream open(String folder, String name) throws IOException {
        return new PrintStream(Path.of(folder, name).toFile(), StandardCharsets.UTF_8);
    }
}
