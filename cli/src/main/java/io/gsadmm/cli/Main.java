package io.gsadmm.cli;

import io.gsadmm.BlockException;
import io.gsadmm.cli.command.GlassoCommand;
import io.gsadmm.cli.command.JointGlassoCommand;
import io.gsadmm.cli.command.LatentGlassoCommand;
import io.gsadmm.cli.command.PredictCommand;
import io.gsadmm.cli.command.RegressCommand;
import io.gsadmm.cli.command.RpcaCommand;
import io.gsadmm.cli.command.SolveCommand;
import io.gsadmm.cli.command.Subcommand;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.run.Interruption;
import io.gsadmm.cli.run.Terminal;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code gsadmm} program. */
@Command(
        name = "gsadmm",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Fits sparse networks and other convex models by Generalized Symmetric ADMM.%n",
        footer = {
            "%nExample:",
            "  gsadmm latent-glasso data.csv --out results",
            "%nRun 'gsadmm COMMAND --help' for a command's flags and files."
        })
public final class Main {

    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Map.Entry<String, Class<? extends Subcommand>>> COMMANDS = List.of(
            Map.entry("latent-glasso", LatentGlassoCommand.class),
            Map.entry("glasso", GlassoCommand.class),
            Map.entry("joint-glasso", JointGlassoCommand.class),
            Map.entry("rpca", RpcaCommand.class),
            Map.entry("regress", RegressCommand.class),
            Map.entry("predict", PredictCommand.class),
            Map.entry("solve", SolveCommand.class));

    private Main() {}

    /** Runs one command, and exits with its code. */
    public static void main(String[] arguments) {
        // Otherwise picocli probes for converters of java.sql and java.time types, which no flag has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // The library's own warnings, such as that OpenBLAS did not load, then look like ours.
        System.setProperty("java.util.logging.SimpleFormatter.format", "gsadmm: warning: %5$s%n");
        loadNativeCodeEarly(List.of(arguments));
        var interruption = new Interruption();
        var terminal = new Terminal(writer(true), writer(false), Terminal.isInteractive(), interruption);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> interruption.onShutdown(terminal.err()), "gsadmm-shutdown"));
        int code = FAILED;
        try {
            code = run(terminal, arguments);
        } finally {
            interruption.finished(code);
        }
        System.exit(code);
    }

    /** Loading OpenBLAS takes about as long as parsing the flags and a small table, so it is done meanwhile. */
    private static void loadNativeCodeEarly(List<String> arguments) {
        String all = String.join(" ", arguments).toLowerCase(Locale.ROOT);
        if (all.contains("--out") && !all.contains("commons-math")) {
            var loader = new Thread(() -> ParallelSolver.withThreads(1).close(), "gsadmm-loader");
            loader.setDaemon(true);
            loader.start();
        }
    }

    private static PrintWriter writer(boolean out) {
        return new PrintWriter(
                out ? System.out : System.err, true, Charset.forName(System.getProperty("native.encoding")));
    }

    static int run(Terminal terminal, String... arguments) {
        // Reading annotations takes time, so a command that is asked for is set up alone.
        Optional<CommandLine> asked = COMMANDS.stream()
                .filter(command -> arguments.length > 0 && command.getKey().equals(arguments[0]))
                .findFirst()
                .map(command -> command(command, terminal).setCommandName("gsadmm " + command.getKey()));
        CommandLine line = configure(asked.orElseGet(() -> allCommands(terminal)), terminal);
        if (arguments.length == 0) {
            line.usage(terminal.err());
            return BAD_INPUT;
        }
        try {
            return line.execute(Arrays.copyOfRange(arguments, asked.isPresent() ? 1 : 0, arguments.length));
        } catch (OutOfMemoryError e) {
            terminal.error("out of memory, with a Java heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB; raise it with -Xmx in JAVA_OPTS");
            return FAILED;
        }
    }

    private static CommandLine command(Map.Entry<String, Class<? extends Subcommand>> command, Terminal terminal) {
        var line = new CommandLine(command.getValue());
        line.<Subcommand>getCommand().attach(command.getKey(), terminal);
        for (var option : line.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                spellInWords(line, option.type());
            }
        }
        return line;
    }

    private static CommandLine allCommands(Terminal terminal) {
        var line = new CommandLine(new Main());
        String version = Main.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("gsadmm " + Objects.requireNonNullElse(version, ""));
        COMMANDS.forEach(command -> line.addSubcommand(command.getKey(), command(command, terminal)));
        return line.addSubcommand(new HelpCommand());
    }

    private static CommandLine configure(CommandLine line, Terminal terminal) {
        return line.registerConverter(Charset.class, parsing(Charset::forName, "the name of an encoding"))
                .registerConverter(
                        Path.class, parsing(Path::of, "a name that this locale can hold; set LC_ALL=C.UTF-8"))
                .registerConverter(double.class, parsing(Double::valueOf, "a number"))
                .registerConverter(Double.class, parsing(Double::valueOf, "a number"))
                .registerConverter(int.class, parsing(Integer::valueOf, "a whole number"))
                .registerConverter(Integer.class, parsing(Integer::valueOf, "a whole number"))
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(32)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((mistake, unused) -> reportUsage(mistake, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
    }

    private static <T> void spellInWords(CommandLine line, Class<T> constants) {
        line.registerConverter(constants, Words.converter(constants));
    }

    private static <T> ITypeConverter<T> parsing(Function<String, T> parser, String expected) {
        return word -> {
            try {
                return parser.apply(word);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + word + "' is not " + expected);
            }
        };
    }

    private static int reportUsage(ParameterException mistake, Terminal terminal) {
        terminal.error(String.valueOf(mistake.getMessage()));
        UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.err()
                .println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Exception failure, Terminal terminal) {
        if (failure instanceof IllegalArgumentException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return BAD_INPUT;
        }
        if (failure instanceof BlockException block && block.getCause() instanceof IllegalArgumentException cause) {
            terminal.error("block '" + block.block() + "': " + cause.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            terminal.error("the results could not be written: " + failure.getMessage());
        } else {
            terminal.error("this is a fault in gsadmm, not in your input:");
            failure.printStackTrace(terminal.err());
        }
        return FAILED;
    }
}
