package io.gsadmm.bench.graphical;

import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.arguments.Require;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs one of this package's R scripts. */
final class Rscript {
    private Rscript() {}

    /** Returns what the script prints. */
    static String run(String script, String needs, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("Rscript", "-"));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Process r = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = r.getOutputStream()) {
            in.write(Texts.resource(Rscript.class, script).getBytes(StandardCharsets.UTF_8));
        }
        String answer = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Require.that(r.waitFor() == 0, "Rscript failed; it needs the %s package", needs);
        return answer;
    }
}
