package io.gsadmm.cli.run;

import io.gsadmm.Outcome;
import io.gsadmm.Progress;
import io.gsadmm.ProgressListener;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.cli.options.RunOptions;
import io.gsadmm.cli.options.Warnings;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Json;
import io.gsadmm.cli.output.OutputFolder;
import io.gsadmm.cli.output.WarmStartFile;
import io.gsadmm.cli.report.Residuals;
import io.gsadmm.model.graphical.SelectionListener;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One run of a command: its solver, its settings, what it tells the user, and its output folder. */
public final class Run implements Warnings, AutoCloseable {
    private static final int SOLVED = 0;
    private static final int NOT_SOLVED = 3;
    public static final String SUMMARY_FORMAT = "gsadmm-summary/1";

    private final String command;
    private final RunOptions options;
    private final Terminal terminal;
    private final List<Path> inputs;
    private final Settings limits;
    private final OutputFolder folder;
    private final @Nullable WarmStartFile earlier;
    private final ProgressBar bar;
    private final List<String> warnings = new ArrayList<>();
    private volatile Residuals residuals = new Residuals();
    private final AtomicBoolean iterating = new AtomicBoolean();
    private volatile boolean searching;
    private @Nullable Solver solver;
    private String shape = "";

    public Run(String command, RunOptions options, Terminal terminal, List<Path> inputs) {
        this.command = command;
        this.options = options;
        this.terminal = terminal;
        this.inputs = inputs;
        limits = options.settings();
        bar = new ProgressBar(terminal.err(), terminal.interactive() && !options.quiet, limits);
        folder = OutputFolder.open(options.out, inputs);
        earlier = options.warmStart == null ? null : WarmStartFile.read(options.warmStart);
    }

    /** It is made as late as can be, since it waits for native code that loads while the input is read. */
    public Solver solver() {
        if (solver == null) {
            solver = ParallelSolver.withThreads(options.threads, options.backend);
        }
        return solver;
    }

    /**
     * Returns the settings of the solve whose results are saved.
     *
     * @param problemShape the problem's size in words; a warm start must have the same
     */
    public Settings settings(String problemShape) {
        shape = problemShape;
        Settings settings = limits.withListener(this::onIteration);
        return earlier == null ? settings : settings.withWarmStart(earlier.pointFor(command, shape));
    }

    /** The same for a command that draws no curves, whose listener hears only of the iterations that it needs. */
    public Settings sparseSettings(String problemShape) {
        return settings(problemShape).withListener(new ProgressListener() {
            @Override
            public boolean wants(int iteration) {
                return iteration == 1 || terminal.interruption().requested() || bar.isDue();
            }

            @Override
            public boolean onIteration(Progress progress) {
                bar.show(progress);
                return goOn();
            }
        });
    }

    /** Returns the listener of a search for penalties, whose fits the bar counts until the final one starts. */
    public SelectionListener watchSearch() {
        searching = true;
        return (finished, total) -> {
            if (!searching) {
                // The search goes on after a trial of its best point, whose curve is then not the final one.
                residuals = new Residuals();
            }
            searching = finished < total;
            bar.show((double) finished / total, "choosing penalties: " + finished + " of " + total + " fits");
            return goOn();
        };
    }

    /** Returns the listener of a resampling, whose refits the bar counts. */
    public SelectionListener watchResamples() {
        searching = true;
        return (finished, total) -> {
            bar.show((double) finished / total, "resampling: " + finished + " of " + total + " fits");
            return goOn();
        };
    }

    private boolean onIteration(Progress progress) {
        if (!searching) {
            residuals.add(progress.iteration(), progress.primalResidual(), progress.dualResidual());
            bar.show(progress);
        }
        return goOn();
    }

    /** The first iteration proves that the input was accepted, and only then may earlier results go. */
    private boolean goOn() {
        if (iterating.compareAndSet(false, true)) {
            terminal.interruption().arm();
            try {
                folder.retireEarlierRun();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return !terminal.interruption().requested();
    }

    public Residuals residuals() {
        return residuals;
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
        bar.clear();
        terminal.warn(text);
    }

    /** Writes the results, prints the summary, and returns the exit code. */
    public int finish(Results results) throws IOException {
        terminal.interruption().arm();
        bar.clear();
        results.file(OutputFolder.WARM_START, new WarmStartFile(command, shape, results.outcome.warmStart()));
        folder.publish(results.files, Json.object(summary(results)));
        for (Path file : folder.results()) {
            if (!file.endsWith(OutputFolder.SUMMARY)
                    && !results.files.containsKey(file.getFileName().toString())) {
                warn(file + " was there before, and is no result of this run");
            }
        }
        if (!options.quiet) {
            print(results);
        }
        Status status = results.outcome.status();
        if (status == Status.SOLVED) {
            return SOLVED;
        }
        terminal.err().println("gsadmm: not solved (" + Words.key(status) + "): " + advice(results));
        return NOT_SOLVED;
    }

    private Map<String, Object> summary(Results results) {
        Outcome outcome = results.outcome;
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", SUMMARY_FORMAT);
        summary.put("command", command);
        summary.put("status", Words.key(results.outcome.status()));
        summary.put("objective", outcome.objective());
        summary.put("iterations", outcome.iterations());
        summary.put("solve_seconds", results.seconds());
        summary.put("threads", outcome.threads());
        summary.put("backend", Words.flag(outcome.backend()));
        summary.put("tolerance", limits.tolerance());
        summary.putAll(results.fields);
        summary.put("data", inputs.stream().map(Path::toString).toList());
        summary.put(OutputFolder.FILES, List.copyOf(results.files.keySet()));
        summary.put("warnings", warnings);
        return summary;
    }

    private void print(Results results) {
        Outcome outcome = results.outcome;
        var out = terminal.out();
        out.println(Words.key(results.outcome.status()) + ": objective " + Words.rounded(outcome.objective(), 9)
                + " after "
                + Words.count(outcome.iterations(), "iteration") + " in " + Words.rounded(results.seconds(), 2) + " s ("
                + Words.count(outcome.threads(), "thread") + ", " + Words.flag(outcome.backend()) + ")");
        results.lines.forEach(out::println);
        List<String> names = new ArrayList<>(results.files.keySet());
        names.remove(OutputFolder.WARM_START);
        names.add(OutputFolder.SUMMARY);
        out.println("results in " + options.out + ": " + String.join(", ", names));
    }

    private String advice(Results results) {
        String resume =
                "the last iterate is saved; to go on, add " + results.resumeFlags + "--warm-start " + options.out;
        return switch (results.outcome.status()) {
            case ITERATION_LIMIT -> "--max-iterations was reached; " + resume;
            case TIME_LIMIT -> "--time-limit was reached; " + resume;
            case CANCELLED, SOLVED -> resume;
            case INFEASIBLE -> "no point meets the constraints" + results.cause;
            case UNBOUNDED -> "the objective has no lower bound";
            case NUMERICAL_FAILURE -> "the arithmetic overflowed or a factorisation failed; try rescaling the data";
        };
    }

    @Override
    public void close() {
        bar.clear();
        if (solver != null) {
            solver.close();
        }
        if (folder.holdsEarlierRun()) {
            terminal.warn("nothing was written; " + options.out + " still holds an earlier run");
        }
    }
}
