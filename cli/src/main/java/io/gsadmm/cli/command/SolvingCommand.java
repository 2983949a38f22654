package io.gsadmm.cli.command;

import io.gsadmm.cli.options.RunOptions;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.run.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What all commands share: the flags, the order of work and the exit codes. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        requiredOptionMarker = '*',
        optionListHeading = "%nFlags (* is required):%n",
        footerHeading = "%nResults, in DIR:%n",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:solved",
            "1:any other failure",
            "2:bad input or usage",
            "3:ran but not solved (a limit, Ctrl-C, or no solution); the last iterate is saved"
        })
public abstract class SolvingCommand implements Subcommand {
    static final String COMMON_FILES =
            "  summary.json      status, objective and warnings; written last%n  warm-start.bin    for --warm-start";

    @Mixin
    private final RunOptions options = new RunOptions();

    private String name = "";
    private @Nullable Terminal terminal;

    @Override
    public final void attach(String commandName, Terminal user) {
        name = commandName;
        terminal = user;
    }

    /** Refuses bad flags before anything is read or created. */
    abstract void checkFlags();

    abstract List<Path> inputs();

    /** Reads the inputs, solves, and describes the results. */
    abstract Results solve(Run run);

    @Override
    public final Integer call() throws IOException {
        checkFlags();
        try (Run run = new Run(name, options, Objects.requireNonNull(terminal), inputs())) {
            return run.finish(solve(run));
        }
    }
}
