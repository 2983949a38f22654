package io.gsadmm.cli.options;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** Where reading an input sends what the user should know. */
public interface Warnings {
    void warn(String text);

    /** Runs a step that may warn or refuse, and puts the file's name before what it says. */
    default <T> T about(Path file, Function<Consumer<String>, T> step) {
        try {
            return step.apply(text -> warn(file + ": " + text));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }
}
