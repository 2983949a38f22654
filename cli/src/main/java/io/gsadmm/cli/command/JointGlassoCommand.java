package io.gsadmm.cli.command;

import io.gsadmm.Settings;
import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.SelectionOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.Coupling;
import io.gsadmm.model.graphical.JointGraphicalLasso;
import io.gsadmm.model.graphical.JointPenaltySelection;
import io.gsadmm.model.graphical.JointSelection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gsadmm joint-glasso}. */
@Command(
        description = {
            "Finds related networks in several data sets on the same variables.",
            "%nIt minimises the sum of the objectives of glasso, or with --mu of latent-glasso, plus gamma times",
            "the coupling of every off-diagonal entry across the data sets, until the duality gap is at most the",
            "tolerance times the number of variables times the number of data sets.",
            "%nExample: gsadmm joint-glasso a.csv b.csv --coupling fused --out results%n"
        },
        footer = {
            "  edges-K.csv       the edges of the K-th data set, from 1, strongest first",
            "  sparse-K.csv      its S",
            "  lowrank-K.csv     its L, with hidden factors",
            NetworkCommand.SCORES_HELP,
            NetworkResults.PICTURES_HELP,
            SolvingCommand.COMMON_FILES
        })
public final class JointGlassoCommand extends SolvingCommand {
    @Parameters(
            paramLabel = "DATA",
            arity = "1..*",
            description = {GraphicalOptions.DATA_HELP, "One for each data set. Columns are matched by name."})
    private List<Path> files = List.of();

    @Option(
            names = "--nu",
            paramLabel = "V",
            order = 1,
            description = "The penalty on edges: the larger, the fewer (default: chosen from the data).")
    private @Nullable Double nu;

    @Option(
            names = "--gamma",
            paramLabel = "V",
            order = 2,
            description = "The strength of the coupling; at 0 the networks are independent (default: chosen).")
    private @Nullable Double gamma;

    @Option(
            names = "--coupling",
            paramLabel = "group|fused",
            order = 3,
            description =
                    "group (default) favours the same edges in all; fused, equal values in consecutive data sets.")
    private Coupling coupling = Coupling.GROUP;

    @Option(
            names = "--mu",
            paramLabel = "V",
            order = 4,
            description = "Gives each network hidden factors, with this penalty on them (default: none).")
    private @Nullable Double mu;

    @Option(names = "--latent", order = 5, description = "Gives each network hidden factors, and chooses mu.")
    private boolean latent;

    @Option(
            names = "--nu-grid",
            paramLabel = "V",
            split = ",",
            order = 6,
            description = "Choose nu among these values.")
    private List<Double> nuGrid = List.of();

    @Option(names = "--gamma-grid", paramLabel = "V", split = ",", order = 7, description = "The same for gamma.")
    private List<Double> gammaGrid = List.of();

    @Option(names = "--mu-grid", paramLabel = "V", split = ",", order = 8, description = "The same for mu.")
    private List<Double> muGrid = List.of();

    @Mixin
    private final GraphicalOptions options = new GraphicalOptions();

    @ArgGroup(validate = false, order = 1, heading = SelectionOptions.HEADING)
    SelectionOptions selection = new SelectionOptions();

    @Override
    void checkFlags() {
        Flags.valueOrGrid("--nu", nu, nuGrid, Flags::nonNegative);
        Flags.valueOrGrid("--gamma", gamma, gammaGrid, Flags::nonNegative);
        Flags.valueOrGrid("--mu", mu, muGrid, Flags::positive);
        selection.check(options, files.size(), selects(), false);
    }

    private boolean hasFactors() {
        return latent || mu != null || !muGrid.isEmpty();
    }

    private boolean selects() {
        return nu == null || gamma == null || (hasFactors() && mu == null);
    }

    @Override
    List<Path> inputs() {
        return files;
    }

    @Override
    Results solve(Run run) {
        List<DataSet> data = new ArrayList<>();
        for (Path file : files) {
            DataSet set = options.read(file, run, run::solver);
            data.add(set.alignedWith(data.isEmpty() ? set : data.get(0), selects()));
        }
        var results = new NetworkResults(
                        "Joint graphical lasso, " + Words.flag(coupling) + " coupling", run, options, data)
                .numbered();
        String shape = Words.count(data.size(), "data set") + " of "
                + data.get(0).shape() + (hasFactors() ? " and hidden factors" : "");
        Settings settings = run.settings(shape);
        if (nu == null || gamma == null || selects()) {
            JointSelection chosen = search(data).listener(run.watchSearch()).select(run.solver(), settings);
            chosen.warnings().forEach(run::warn);
            return results.of(Searched.of(chosen), chosen.fit().networks()).field("coupling", Words.flag(coupling));
        }
        var model = JointGraphicalLasso.of(data.stream().map(DataSet::matrix).toList())
                .nu(nu)
                .gamma(gamma)
                .coupling(coupling)
                .penalizeDiagonal(options.penalizeDiagonal)
                .names(data.get(0).names());
        results.penalty("nu", nu).penalty("gamma", gamma);
        if (mu != null) {
            model = model.mu(mu);
            results.penalty("mu", mu);
        }
        return results.of(model.fit(run.solver(), settings).networks()).field("coupling", Words.flag(coupling));
    }

    private JointPenaltySelection search(List<DataSet> data) {
        JointPenaltySelection search =
                selection.start(data, options).coupling(coupling).latent(latent);
        double[] nus = Flags.values(nu, nuGrid);
        double[] gammas = Flags.values(gamma, gammaGrid);
        double[] mus = Flags.values(mu, muGrid);
        search = nus.length > 0 ? search.nu(nus) : search;
        search = gammas.length > 0 ? search.gamma(gammas) : search;
        return mus.length > 0 ? search.mu(mus) : search;
    }
}
