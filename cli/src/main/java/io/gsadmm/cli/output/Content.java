package io.gsadmm.cli.output;

import java.io.IOException;
import java.io.OutputStream;

/** What goes into one file. */
@FunctionalInterface
public interface Content {
    /** Writes all of it and flushes whatever it buffered. The stream is the caller's to close. */
    void writeTo(OutputStream out) throws IOException;
}
