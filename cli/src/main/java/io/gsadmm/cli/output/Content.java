package io.gsadmm.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** What goes into one file. */
@FunctionalInterface
public interface Content {
    /** Writes all of it and flushes whatever it buffered. The stream is the caller's to close. */
    void writeTo(OutputStream out) throws IOException;

    /** Returns a text as UTF-8. */
    static Content text(Text text) {
        return out -> {
            var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            text.writeTo(writer);
            writer.flush();
        };
    }

    /** A text that is made as it is written. */
    @FunctionalInterface
    interface Text {
        /** Writes all of it. */
        void writeTo(Writer out) throws IOException;
    }
}
