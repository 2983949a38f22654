package io.gsadmm.cli.options;

import io.gsadmm.Backend;
import io.gsadmm.Settings;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command. */
public final class RunOptions {
    private static final int ORDER = 100;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            order = ORDER,
            description = "The folder for the results. It is created; an earlier run's results in it are replaced.")
    public Path out = Path.of("");

    @Option(
            names = "--warm-start",
            paramLabel = "DIR",
            order = ORDER + 1,
            description = "Go on from the last iterate of the run in this folder.")
    @Nullable
    public Path warmStart;

    @Option(
            names = "--tolerance",
            paramLabel = "V",
            order = ORDER + 2,
            description = "The accuracy that counts as solved (default: 1e-6).")
    @Nullable
    Double tolerance;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            order = ORDER + 3,
            description = "Stop after this many iterations (default: 100000).")
    @Nullable
    Integer maxIterations;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = ORDER + 4,
            description = "Stop after this much solving time (default: none).")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = ORDER + 5,
            description = "Threads to use (default: one for each core). The results do not depend on it.")
    public int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--backend",
            paramLabel = "WORD",
            order = ORDER + 6,
            description = "auto (default: OpenBLAS if it loads), commons-math (pure Java) or openblas.")
    public Backend backend = Backend.AUTO;

    @Option(
            names = "--no-finish",
            order = ORDER + 6,
            description = "Use GS-ADMM alone, with no Newton steps at the end.")
    boolean noFinish;

    @Option(names = "--quiet", order = ORDER + 7, description = "Print only warnings and errors.")
    public boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = ORDER + 8,
            description = "Show this help.")
    boolean help;

    public Settings settings() {
        Flags.atLeast("--threads", threads, 1);
        Flags.positive("--tolerance", tolerance);
        Flags.atLeast("--max-iterations", maxIterations, 1);
        Flags.positive("--time-limit", timeLimit);
        Settings settings = Settings.defaults().withFinish(!noFinish);
        settings = tolerance == null ? settings : settings.withTolerance(tolerance);
        settings = maxIterations == null ? settings : settings.withMaxIterations(maxIterations);
        return timeLimit == null
                ? settings
                : settings.withTimeLimit(Duration.ofNanos((long) Math.ceil(1e9 * timeLimit)));
    }
}
