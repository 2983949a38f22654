package io.gsadmm.cli.run;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;

/** Turns Ctrl-C, or a request to terminate, into a cancelled solve whose last iterate is saved. */
public final class Interruption {
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean armed;
    private volatile boolean requested;

    /** From now on there is work worth saving. Before, the program just ends. */
    void arm() {
        armed = true;
    }

    public void request() {
        requested = true;
    }

    boolean requested() {
        return requested;
    }

    public void finished(int code) {
        exitCode.complete(code);
    }

    /** The shutdown hook. It halts, since a JVM that is shutting down would exit with the signal's code. */
    public void onShutdown(PrintWriter err) {
        if (armed && !exitCode.isDone()) {
            request();
            err.printf("%ngsadmm: stopping after this iteration, and saving it%n");
            Runtime.getRuntime().halt(exitCode.join());
        }
    }
}
