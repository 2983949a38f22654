package io.gsadmm.cli.run;

import java.io.Console;
import java.io.PrintWriter;

/**
 * The user's end of a run.
 *
 * @param out for the summary and for help
 * @param err for warnings, errors and progress
 * @param interactive whether a person is watching
 * @param interruption Ctrl-C
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Interruption interruption) {

    public void error(String message) {
        err.println("gsadmm: error: " + message);
    }

    public void warn(String message) {
        err.println("gsadmm: warning: " + message);
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on every other version.
    public static boolean isInteractive() {
        Console console = System.console();
        try {
            // Java 22 to 24 give a console even for redirected output, and add this method to tell.
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
