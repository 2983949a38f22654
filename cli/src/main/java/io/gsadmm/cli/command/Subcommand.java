package io.gsadmm.cli.command;

import io.gsadmm.cli.run.Terminal;
import java.util.concurrent.Callable;

/** A command of the program. */
public interface Subcommand extends Callable<Integer> {
    /** Tells it its name, and where its user is. */
    void attach(String name, Terminal terminal);
}
