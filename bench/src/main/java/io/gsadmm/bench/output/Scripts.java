package io.gsadmm.bench.output;

import io.gsadmm.internal.arguments.Require;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs the scripts that time peers in other languages. */
public final class Scripts {
    private Scripts() {}

    /** Feeds a resource that lies beside a class to an interpreter, and returns the lines that it prints. */
    public static List<String> run(String program, Class<?> owner, String script, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program, "-"));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(Texts.resource(owner, script).getBytes(StandardCharsets.UTF_8));
        }
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Require.that(process.waitFor() == 0, "%s failed on %s; is its package installed?", program, script);
        return answer.lines().toList();
    }
}
