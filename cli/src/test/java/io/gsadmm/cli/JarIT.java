package io.gsadmm.cli;

import static io.gsadmm.cli.Invocation.EXAMPLE;
import static io.gsadmm.cli.Invocation.ROOT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class JarIT extends CommandTest {
    /** The packages that the jar may hold, and what the notices call each. */
    private static final Map<String, String> BUNDLED = Map.ofEntries(
            Map.entry("io/gsadmm/", "gsadmm"),
            Map.entry("org/apache/commons/math3/", "Commons Math"),
            Map.entry("org/jctools/", "JCTools"),
            Map.entry("org/bytedeco/javacpp/", "JavaCPP"),
            Map.entry("org/bytedeco/openblas/", "OpenBLAS"),
            Map.entry("picocli/", "picocli"),
            Map.entry("com/sun/jna/", "JNA"),
            Map.entry("com/fasterxml/jackson/", "Jackson"),
            Map.entry("de/siegmar/fastcsv/", "FastCSV"),
            Map.entry("org/jspecify/", "JSpecify"),
            Map.entry("org/dhatim/", "fastexcel"),
            Map.entry("org/codehaus/stax2/", "Stax2"),
            Map.entry("com/fasterxml/aalto/", "Aalto"),
            Map.entry("org/apache/commons/compress/", "Compress"),
            Map.entry("org/apache/commons/io/", "IO"),
            Map.entry("org/apache/commons/codec/", "Codec"),
            Map.entry("org/apache/commons/lang3/", "Lang"));

    /** The licences of the native libraries, and words that each must hold. */
    private static final Map<String, List<String>> TEXTS = Map.of(
            "OpenBLAS", List.of("The OpenBLAS Project", "University of Texas", "Redistributions in binary form"),
            "LAPACK", List.of("University of Tennessee", "Intel Corp", "Redistributions in binary form"),
            "GPL-3.0", List.of("GNU GENERAL PUBLIC LICENSE", "END OF TERMS AND CONDITIONS"),
            "GCC-exception-3.1", List.of("GCC RUNTIME LIBRARY EXCEPTION", "No Weakening of GCC Copyleft"),
            "LGPL-2.1", List.of("GNU LESSER GENERAL PUBLIC LICENSE", "END OF TERMS AND CONDITIONS"),
            "libquadmath", List.of("Free Software Foundation"),
            "Stax2", List.of("Redistributions in binary form"),
            "libffi", List.of("Red Hat", "Permission is hereby granted"));

    /** The shell makes the names, since this JVM's own locale may not hold them. */
    @Test
    @Tag("slow")
    @EnabledOnOs(OS.LINUX)
    void theArchiveRunsAnywhereInALocaleThatIsNotInstalledAndOnTheSystemsOpenBlas() throws Exception {
        String script = """
        set -e; unset LC_ALL LC_CTYPE; export LANG=xx_XX.UTF-8; e=$(printf '\\303\\251')
        trap 'rm -rf "caf$e au lait"' EXIT
        unzip -q "$0"/gsadmm-*.zip -d "caf$e au lait"; g=$(echo "caf$e au lait"/*)
        test -s "$g/gsadmm.cmd" -a -s "$g/THIRD-PARTY.txt" -a -s "$g/licences/GPL-3.0.txt"
        cp "$g/examples/us_employment_growth.csv" "$g/$e.csv"
        "$g/gsadmm" glasso "$g/$e.csv" --nu 0.1 --backend openblas --out bundled
        export GSADMM_OPENBLAS=libopenblas.so.0
        "$g/gsadmm" latent-glasso "$g/$e.csv" --nu 0.1 --mu 0.3 --backend openblas --out out
        """;
        Invocation fit = new Jar(
                        List.of("sh", "-c", script, Jar.BUILT.getParent().toString()), scratch, scratch.resolve("out"))
                .await()
                .solved();
        assertThat(fit.err()).isEmpty();
    }

    @Test
    void aCopyElsewhereRunsTheExampleWithoutAWarning() throws Exception {
        Path jar = Files.copy(
                Jar.BUILT, Files.createDirectory(scratch.resolve("some where")).resolve("copy.jar"));
        Invocation fit = Jar.start(jar, scratch, scratch.resolve("my results"), "latent-glasso", EXAMPLE, PENALTIES)
                .await()
                .solved();
        assertThat(fit.text("backend")).isEqualTo("openblas");
        assertThat(fit.out()).startsWith("solved");
        assertThat(fit.err()).isEmpty();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
    void aSignalSavesTheLastIterate() throws Exception {
        Path data = chain(100, 300);
        Path folder = Files.createDirectory(scratch.resolve("out"));
        // The earlier run's summary goes at the first iteration, which tells this test that the solve is under way.
        Path earlier = Files.writeString(folder.resolve("summary.json"), "{}");
        Jar jar = Jar.start(Jar.BUILT, scratch, folder, "latent-glasso", data, PENALTIES, "--tolerance 1e-300");
        while (jar.isAlive() && Files.exists(earlier)) {
            Thread.sleep(5);
        }
        jar.terminate();
        assertThat(jar.await().endedAs("cancelled").matrix("sparse.csv")).hasDimensions(300, 300);
        run("latent-glasso", data, PENALTIES, "--tolerance 1e-3 --warm-start", folder)
                .solved();
    }

    @Test
    void everythingBundledHasItsNotice() throws IOException {
        try (var jar = new ZipFile(Jar.BUILT.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> BUNDLED.keySet().stream().anyMatch(name::startsWith));
            String notices = new String(
                    jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes(), UTF_8);
            assertThat(notices).contains(BUNDLED.values());
            assertThat(ROOT.resolve("docs/licences.md")).content().contains(BUNDLED.values());
            assertThat(notices.lines().map(String::strip).filter(line -> line.startsWith("META-INF/")))
                    .isNotEmpty()
                    .allMatch(name -> jar.getEntry(name) != null);
            for (var text : TEXTS.entrySet()) {
                String name = "META-INF/licences/" + text.getKey() + ".txt";
                assertThat(notices).contains(name);
                assertThat(new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8))
                        .contains(text.getValue());
            }
        }
    }

    @Test
    @Tag("slow")
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherBuildsWhatItNeedsOnceInAFolderWithASpace() throws Exception {
        Path tree = scratch.resolve("a folder");
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file :
                    files.filter(Files::isRegularFile).map(ROOT::relativize).toList()) {
                if (!file.toString().matches("(\\.git|out|(.*/)?target)/.*")) {
                    Files.createDirectories(tree.resolve(file).getParent());
                    Files.copy(ROOT.resolve(file), tree.resolve(file));
                }
            }
        }
        Path folder = scratch.resolve("my results");
        List<String> command = new ArrayList<>(List.of(tree.resolve("gsadmm").toString()));
        command.addAll(Invocation.arguments(folder, "latent-glasso", EXAMPLE, PENALTIES));
        assertThat(new Jar(command, scratch, folder).await().solved().err()).contains("building");
        assertThat(List.of("bench/target", "spark/target", "cli/target/test-classes"))
                .noneMatch(name -> Files.exists(tree.resolve(name)));
        assertThat(new Jar(command, scratch, folder).await().solved().err()).isEmpty();
    }
}
