package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that names only the parallel module, with and without this one beside it on the module path. */
class ModulePathTest {
    private static final String PROGRAM = """
            class Probe {
                public static void main(String[] arguments) {
                    try (var solver = io.gsadmm.parallel.ParallelSolver.create()) {
                        var fit = io.gsadmm.model.graphical.LatentGraphicalLasso.of(new double[][] {{1, 0.5}, {0.5, 1}})
                                .nu(0.1).mu(1).fit(solver);
                        System.out.print(fit.status() + " on " + fit.backend());
                    }
                }
            }
            """;

    @ParameterizedTest
    @CsvSource({
        "core|parallel|commons-math3|jctools-core|jspecify, COMMONS_MATH",
        "core|parallel|commons-math3|jctools-core|jspecify|openblas|javacpp|jna-jpms, OPENBLAS"
    })
    void theBackEndFollowsTheModulePath(String artifacts, String backend, @TempDir Path folder) throws Exception {
        // A module of this build is a folder of classes or a jar, according to the phase.
        String wanted = ".*/((%1$s)/target/classes|(gsadmm-)?(%1$s)-\\d[^/]*\\.jar)".formatted(artifacts);
        String modules = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.replace('\\', '/').matches(wanted))
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path source = Files.writeString(folder.resolve("Probe.java"), PROGRAM);
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(
                        java.toString(), "-p", modules, "--add-modules", "io.gsadmm.parallel", source.toString())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(printed).isEqualTo("SOLVED on " + backend);
    }
}
