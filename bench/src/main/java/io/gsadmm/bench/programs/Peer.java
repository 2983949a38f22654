package io.gsadmm.bench.programs;

import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.qp.internal.ProgramData;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Another solver, in a process of its own that is ended if it overruns its time. */
final class Peer implements AutoCloseable {
    private static final double GRACE_SECONDS = 2;
    private static final double START_SECONDS = 120;

    private final List<String> command;
    private final ExecutorService reader = Executors.newCachedThreadPool();
    private @Nullable Process process;

    /** {@code name} is osqp, scs, clarabel or ojalgo. */
    Peer(String name, String python) {
        command = name.equals("ojalgo")
                ? List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-Dshut.up.ojAlgo=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OjAlgoPeer.class.getName())
                : List.of(python, "-c", Texts.resource(Peer.class, "peers.py"), name);
    }

    /** An {@code iterations} of 0 leaves the solver to stop by itself. */
    Answer solve(ProgramData data, double seconds, double tolerance, int iterations) throws IOException {
        Path file = Files.createTempFile("gsadmm-program", ".bin");
        try {
            Exchange.write(data, file);
            Process running = start();
            BufferedWriter requests = running.outputWriter(StandardCharsets.UTF_8);
            requests.write(seconds + " " + tolerance + " " + iterations + " " + file + "\n");
            requests.flush();
            return line(running, seconds + GRACE_SECONDS).map(Answer::parse).orElseGet(Answer::none);
        } finally {
            Files.delete(file);
        }
    }

    private Process start() throws IOException {
        Process running = process;
        if (running == null) {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            running = builder.start();
            process = running;
            Require.that(
                    line(running, START_SECONDS).isPresent(),
                    "a peer did not start; --python must have NumPy, SciPy and that solver");
        }
        return running;
    }

    /** The next line that is meant for us. If none comes in time, the process is ended. */
    private Optional<String> line(Process running, double seconds) {
        try {
            Optional<String> line = reader.submit(() -> running.inputReader(StandardCharsets.UTF_8)
                            .lines()
                            .filter(text -> text.startsWith("> "))
                            .findFirst())
                    .get((long) (1000 * seconds), TimeUnit.MILLISECONDS);
            return Optional.of(line.orElseThrow().substring(2));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } catch (ExecutionException | TimeoutException | NoSuchElementException e) {
            running.destroyForcibly();
            process = null;
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly();
        }
        reader.shutdownNow();
    }
}
