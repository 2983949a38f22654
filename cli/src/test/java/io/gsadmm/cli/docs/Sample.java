package io.gsadmm.cli.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A {@code java} block of the manual: statements, perhaps after imports. It is only compiled if the line before it is
 * {@code <!-- not run -->}. A {@code text} block straight after it is what it must print.
 */
record Sample(String page, int line, String code, boolean run, Optional<String> output) {
    private static final Pattern BLOCK = Pattern.compile(
            "(<!-- not run -->\\s*)?^ *```java *\\n(.*?)^ *```(?:\\s*^ *```text\\n(.*?)^ *```)?",
            Pattern.DOTALL | Pattern.MULTILINE);

    static List<Sample> in(Path page) throws IOException {
        String text = Files.readString(page).replace("\r\n", "\n");
        return BLOCK.matcher(text)
                .results()
                .map(match -> new Sample(
                        page.getFileName().toString(),
                        (int) text.substring(0, match.start(2)).lines().count(),
                        match.group(2),
                        match.group(1) == null,
                        Optional.ofNullable(match.group(3))))
                .toList();
    }

    String className() {
        return page.replaceAll("\\W", "_") + "_" + line;
    }

    /** A class whose line numbers are those of the page. */
    String source(String imports) {
        String own = code.lines().filter(text -> text.startsWith("import ")).collect(Collectors.joining());
        return imports + own + "public class " + className() + " { public static void run() throws Exception {"
                + "\n".repeat(line) + code.replaceAll("(?m)^import .*", "") + "}}";
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}
