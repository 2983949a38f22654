package io.gsadmm.bench.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** Text that is the same in every locale. */
public final class Texts {
    private Texts() {}

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency on Error Prone.
    public static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** A file that lies beside a class. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String escapeHtml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
