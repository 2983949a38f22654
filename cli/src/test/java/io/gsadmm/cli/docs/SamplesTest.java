package io.gsadmm.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the manual's Java {@link Sample}s against the exported packages, and runs them in the repository's root. */
class SamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("gsadmm.root"));
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final List<String> LIBRARIES = List.of(
            "java.nio.file",
            "java.time",
            "java.util",
            "java.util.concurrent",
            "java.util.stream",
            "org.apache.commons.math3.linear");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everySampleWorks() throws IOException, InterruptedException {
        List<Sample> samples = samples();
        assertThat(samples).isNotEmpty().noneMatch(sample -> sample.code().contains(".internal."));
        compile(samples);
        List<Sample> runnable = samples.stream().filter(Sample::run).toList();
        run(runnable);
        return runnable.stream().map(sample -> dynamicTest(sample.toString(), () -> check(sample)));
    }

    /** The spark module tests its own page. */
    private static List<Sample> samples() throws IOException {
        List<Sample> samples = new ArrayList<>(Sample.in(ROOT.resolve("README.md")));
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            for (Path page : files.sorted().toList()) {
                if (page.toString().endsWith(".md") && !page.endsWith("spark.md")) {
                    samples.addAll(Sample.in(page));
                }
            }
        }
        return samples;
    }

    private static String imports() throws IOException {
        List<String> packages = new ArrayList<>(LIBRARIES);
        for (String module : List.of("core", "parallel")) {
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(Files.readString(ROOT.resolve(module + "/src/main/java/module-info.java")))
                    .results()
                    .forEach(match -> packages.add(match.group(1)));
        }
        return packages.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());
    }

    private void compile(List<Sample> samples) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-proc:none", "-cp", CLASS_PATH));
        String imports = imports();
        for (Sample sample : samples) {
            arguments.add(Files.writeString(file(sample, ".java"), sample.source(imports))
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exit).as("%s", errors).isZero();
    }

    private void run(List<Sample> samples) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                folder + File.pathSeparator + CLASS_PATH,
                SampleRunner.class.getName(),
                folder.toString()));
        samples.forEach(sample -> command.add(sample.className()));
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(ROOT.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the samples end")
                    .isTrue();
            assertThat(process.exitValue()).as("%s", Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    private void check(Sample sample) throws IOException {
        assertThat(Files.readString(file(sample, ".err"))).as("%s", sample).isEmpty();
        String printed = Files.readString(file(sample, ".out"));
        sample.output()
                .ifPresent(output -> assertThat(printed).as("%s", sample).isEqualToNormalizingWhitespace(output));
    }

    private Path file(Sample sample, String extension) {
        return folder.resolve(sample.className() + extension);
    }
}
