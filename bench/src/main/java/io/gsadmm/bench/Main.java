package io.gsadmm.bench;

import io.gsadmm.Backend;
import io.gsadmm.bench.graphical.GlassoCommand;
import io.gsadmm.bench.graphical.PathCommand;
import io.gsadmm.bench.graphical.RecoveryCommand;
import io.gsadmm.bench.graphical.ResampleCommand;
import io.gsadmm.bench.paper.PaperCommand;
import io.gsadmm.bench.programs.ExamplesCommand;
import io.gsadmm.bench.programs.ProgramsCommand;
import io.gsadmm.bench.regression.LassoCommand;
import io.gsadmm.bench.rpca.RpcaCommand;
import io.gsadmm.bench.scaling.ScalingCommand;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code bench/run}. A subcommand is a picocli class in the list below. */
@Command(
        name = "bench/run",
        description = "Benchmarks and experiments.",
        subcommands = {
            PaperCommand.class,
            ScalingCommand.class,
            GlassoCommand.class,
            PathCommand.class,
            LassoCommand.class,
            RpcaCommand.class,
            RecoveryCommand.class,
            ResampleCommand.class,
            ProgramsCommand.class,
            ExamplesCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(args));
    }

    /** Returns the exit code: 0 for success, 2 for bad input or usage, 1 for anything else. */
    public static int run(String... args) {
        CommandLine line = new CommandLine(new Main());
        line.addSubcommand(
                "jmh",
                new CommandLine(new JmhCommand())
                        .setStopAtPositional(true)
                        .setUnmatchedOptionsArePositionalParams(true));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Backend.class, Main::backend)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof IllegalArgumentException)) {
                        throw e;
                    }
                    command.getErr().println("bench/run: " + e.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args);
    }

    private static Backend backend(String name) {
        return Arrays.stream(Backend.values())
                .filter(backend -> backend.name().equalsIgnoreCase(name.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        "'" + name + "' is not auto, commons-math or openblas"));
    }
}
