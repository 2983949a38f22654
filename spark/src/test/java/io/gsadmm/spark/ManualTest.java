package io.gsadmm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Status;
import io.gsadmm.model.graphical.Selection;
import io.gsadmm.model.regression.RegressionFit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java samples of docs/spark.md as one method, and runs it on the example's data. */
@Tag("slow")
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("gsadmm.root"));
    private static final Pattern SAMPLE = Pattern.compile("(?s)```java\\R(.*?)```");
    private static final String FRAME = """
            import io.gsadmm.*;
            import io.gsadmm.model.graphical.*;
            import io.gsadmm.model.regression.*;
            import io.gsadmm.parallel.*;
            import io.gsadmm.spark.*;
            import java.util.*;
            import org.apache.spark.sql.*;

            public class Samples {
                public static List<Object> run(SparkSession spark, String path) {
                    %s
                    return List.of(fit, selection);
                }
            }
            """;

    @Test
    void theSamplesRun(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String> samples = SAMPLE.matcher(Files.readString(ROOT.resolve("docs/spark.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        Path source = Files.writeString(folder.resolve("Samples.java"), FRAME.formatted(String.join("", samples)));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString());
        assertThat(exit).as(errors::toString).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            String path = ROOT.resolve("examples/us_employment_growth.csv").toString();
            List<?> results = (List<?>) loader.loadClass("Samples")
                    .getMethod("run", SparkSession.class, String.class)
                    .invoke(null, LocalSpark.session(), path);
            assertThat(((RegressionFit) results.get(0)).status()).isEqualTo(Status.SOLVED);
            assertThat(((Selection) results.get(1)).fit().status()).isEqualTo(Status.SOLVED);
        }
    }
}
