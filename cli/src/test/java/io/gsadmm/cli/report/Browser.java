package io.gsadmm.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Opens a page in headless Chromium and checks JavaScript expressions in it, in order, with probe.js at hand. */
final class Browser {
    private final String page;
    private final List<String> expressions = new ArrayList<>();
    private final List<Consumer<String>> checks = new ArrayList<>();

    Browser(String page) {
        this.page = page;
    }

    Browser act(String expression) {
        return check(expression, answer -> {});
    }

    Browser expect(String expression, Object value) {
        return check(expression, answer -> assertThat(answer).as(expression).isEqualTo(value.toString()));
    }

    Browser expectText(String selector, String... parts) {
        return check(
                "texts('" + selector + "')",
                answer -> assertThat(answer).as(selector).contains(parts));
    }

    Browser check(String expression, Consumer<String> check) {
        expressions.add("async () => " + expression);
        checks.add(check);
        return this;
    }

    /** Also fails on a script error, a fetch, or a NaN in any chart. */
    void verify(Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("report.html"), instrumented());
        String dom = dump(file, folder);
        assertThat(dom.contains("ANSWER:")).as("the page answered").isTrue();
        String encoded = dom.substring(dom.indexOf("ANSWER:") + "ANSWER:".length(), dom.indexOf(":END"));
        JsonNode result = new ObjectMapper().readTree(URLDecoder.decode(encoded, UTF_8));
        assertThat(result.get("errors")).isEmpty();
        for (int i = 0; i < checks.size(); i++) {
            checks.get(i).accept(result.get("answers").get(i).asText());
        }
    }

    private String instrumented() throws IOException {
        try (InputStream in = Browser.class.getResourceAsStream("probe.js")) {
            return page.replace("<body>", "<body><script>" + new String(in.readAllBytes(), UTF_8) + "</script>")
                    + "<script>answer([" + String.join(",\n", expressions) + "])</script>";
        }
    }

    private static String dump(Path file, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("gsadmm.chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--window-size=1360,900",
                "--virtual-time-budget=10000",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(file.toUri().toString());
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("chromium.log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium ended")
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
