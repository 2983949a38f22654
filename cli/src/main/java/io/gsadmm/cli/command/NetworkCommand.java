package io.gsadmm.cli.command;

import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.SelectionOptions;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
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

    @Mixin
    final GraphicalOptions options = new GraphicalOptions();

    @ArgGroup(validate = false, order = 1, heading = SelectionOptions.HEADING)
    SelectionOptions selection = new SelectionOptions();

    @Override
    void checkFlags() {
        Flags.valueOrGrid("--nu", nu, nuGrid, Flags::nonNegative);
        selection.check(options.input, selects());
    }

    /** Whether a penalty is left to choose. */
    abstract boolean selects();

    @Override
    final List<Path> inputs() {
        return List.of(file);
    }

    /** Chooses nu, unless it is given, and whatever else the model leaves open. */
    final Selection select(DataSet data, Run run, UnaryOperator<PenaltySelection> model) {
        PenaltySelection search = model.apply(selection.start(data, options));
        double[] values = Flags.values(nu, nuGrid);
        Selection chosen = (values.length > 0 ? search.nu(values) : search)
                .listener(run.watchSearch())
                .select(run.solver(), run.settings(data.shape()));
        chosen.warnings().forEach(run::warn);
        return chosen;
    }
}
