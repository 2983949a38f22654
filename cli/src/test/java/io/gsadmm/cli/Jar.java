package io.gsadmm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the built jar, or any other program, in a process of its own. */
final class Jar {
    static final Path BUILT = Invocation.ROOT.resolve("cli/target/gsadmm.jar");

    /** The JVM of the tests, unless -Dgsadmm.java names another. */
    private static final String JAVA = System.getProperty(
            "gsadmm.java",
            Path.of(System.getProperty("java.home"), "bin", "java").toString());

    private final Process process;
    private final Path out;
    private final Path err;
    private final Path folder;

    Jar(List<String> command, Path scratch, Path folder) throws IOException {
        this.folder = folder;
        out = Files.createTempFile(scratch, "out", ".txt");
        err = Files.createTempFile(scratch, "err", ".txt");
        var builder = new ProcessBuilder(command).directory(scratch.toFile());
        // The JVM announces these on its error stream.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** Starts a jar in a heap of 1 GiB. */
    static Jar start(Path jar, Path scratch, Path folder, Object... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx1g", "-jar", jar.toString()));
        command.addAll(Invocation.arguments(folder, words));
        return new Jar(command, scratch, folder);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Sends SIGTERM, which the JVM handles as it does Ctrl-C. */
    void terminate() {
        process.destroy();
    }

    Invocation await() throws IOException, InterruptedException {
        try {
            return new Invocation(process.waitFor(), Files.readString(out), Files.readString(err), folder);
        } finally {
            process.destroyForcibly();
        }
    }
}
