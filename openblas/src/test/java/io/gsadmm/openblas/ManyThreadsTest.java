package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More threads than OpenBLAS has buffers, in a JVM of their own, since the failure is an abort. */
class ManyThreadsTest {
    private static final int THREADS = 256;
    private static final int ORDER = 200;

    @Test
    void nestedTasksOn256ThreadsNeitherCrashNorHang(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ManyThreadsTest.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
            assertThat(Files.readString(log)).contains("same bits").doesNotContain("OpenBLAS");
            assertThat(process.exitValue()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    public static void main(String[] args) {
        DenseBackend backend = Backends.of(Backend.OPENBLAS);
        CountDownLatch started = new CountDownLatch(THREADS);
        try (Solver solver = ParallelSolver.withThreads(THREADS, Backend.OPENBLAS)) {
            solver.forEach(
                    THREADS / 2,
                    outer -> solver.forEach(2, inner -> {
                        try (Arena arena = backend.arena()) {
                            Matrix a = arena.matrix(ORDER, ORDER);
                            Matrix product = arena.matrix(ORDER, ORDER);
                            started.countDown();
                            started.await(5, TimeUnit.SECONDS);
                            for (int k = 0; k < 100; k++) {
                                backend.gram(1, a, Op.PLAIN, 0, product);
                            }
                        } catch (InterruptedException e) {
                            throw new IllegalStateException(e);
                        }
                    }));
            boolean same = Arrays.equals(
                    Samples.fingerprint(Samples.latent(300, 1).fit(solver)),
                    Samples.fingerprint(Samples.latent(300, 1).fit(SerialSolver.create())));
            System.out.println(same ? "same bits" : "other bits");
        }
    }
}
