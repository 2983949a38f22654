package io.gsadmm.cli.command;

import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.SelectionOptions;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.EdgeResampling;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the two commands for one network share: they fit at the given penalties, or choose those left out. */
abstract class NetworkCommand extends SolvingCommand {
    static final String SCORES_HELP = "  scores.csv        every point that was tried, if a penalty was chosen";

    @Parameters(paramLabel = "DATA", description = GraphicalOptions.DATA_HELP)
    Path file = Path.of("");

    @Option(
            names = "--nu",
            paramLabel = "V",
            order = 1,
            description = "The penalty on edges: the larger, the fewer (default: chosen from the data).")
    @Nullable
    Double nu;

    @Option(
            names = "--nu-grid",
            paramLabel = "V",
            split = ",",
            order = 3,
            description = "Choose nu among these values.")
    List<Double> nuGrid = List.of();

    @Option(
            names = "--resamples",
            paramLabel = "N",
            order = 5,
            description = "Refit on N draws of the rows, to show how often each edge appears and how it varies.")
    private @Nullable Integer resamples;

    @Option(
            names = "--reselect",
            order = 6,
            description = "Choose the penalties again on each of those draws (default: keep those of all rows).")
    private boolean reselect;

    @Mixin
    final GraphicalOptions options = new GraphicalOptions();

    @ArgGroup(validate = false, order = 1, heading = SelectionOptions.HEADING)
    SelectionOptions selection = new SelectionOptions();

    @Override
    void checkFlags() {
        Flags.valueOrGrid("--nu", nu, nuGrid, Flags::nonNegative);
        Flags.atLeast("--resamples", resamples, 1);
        selection.check(options, 1, selects(), resamples != null);
        Flags.require(
                !reselect || (resamples != null && selects() && !selection.drawsRows()),
                "--reselect needs --resamples, and a penalty that is left to --criterion ebic");
    }

    /** Whether a penalty is left to choose. */
    abstract boolean selects();

    @Override
    final List<Path> inputs() {
        return List.of(file);
    }

    final NetworkResults results(String model, Run run, DataSet data) {
        var results = new NetworkResults(model, run, options, List.of(data));
        Integer count = resamples;
        return count == null
                ? results
                : results.resampledBy((penalties, fit) -> resampling(data, penalties)
                        .resamples(count)
                        .listener(run.watchResamples())
                        .run(run.solver(), run.settings(data.shape()).withWarmStart(fit.warmStart())));
    }

    private EdgeResampling resampling(DataSet data, Map<String, Double> penalties) {
        if (reselect) {
            return EdgeResampling.of(search(data));
        }
        EdgeResampling fixed = EdgeResampling.ofSamples(Objects.requireNonNull(data.samples()), options.scale)
                .correlation(options.correlation)
                .nu(penalties.getOrDefault("nu", 0.0))
                .penalizeDiagonal(options.penalizeDiagonal)
                .seed(selection.seed());
        return penalties.containsKey("mu") ? fixed.mu(penalties.get("mu")) : fixed;
    }

    /** Makes a selection one for this command's model, with what the flags say of mu. */
    abstract PenaltySelection model(PenaltySelection search);

    private PenaltySelection search(DataSet data) {
        PenaltySelection search = model(selection.start(data, options));
        double[] values = Flags.values(nu, nuGrid);
        return values.length > 0 ? search.nu(values) : search;
    }

    /** Chooses nu, unless it is given, and whatever else the model leaves open. */
    final Selection select(DataSet data, Run run) {
        Selection chosen = search(data).listener(run.watchSearch()).select(run.solver(), run.settings(data.shape()));
        chosen.warnings().forEach(run::warn);
        return chosen;
    }
}
