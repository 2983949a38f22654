package io.gsadmm.cli.command;

import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.Coupling;
import io.gsadmm.model.graphical.JointFit;
import io.gsadmm.model.graphical.JointGraphicalLasso;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
            "%nExample: gsadmm joint-glasso a.csv b.csv --nu 0.1 --gamma 0.05 --coupling group --out results%n"
        },
        footer = {
            "  edges-K.csv       the edges of the K-th data set, from 1, strongest first",
            "  sparse-K.csv      its S",
            "  lowrank-K.csv     its L, with --mu",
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
            required = true,
            paramLabel = "V",
            order = 1,
            description = "The penalty on edges: the larger, the fewer.")
    private double nu;

    @Option(
            names = "--gamma",
            required = true,
            paramLabel = "V",
            order = 2,
            description = "The strength of the coupling; at 0 the networks are independent.")
    private double gamma;

    @Option(
            names = "--coupling",
            required = true,
            paramLabel = "group|fused",
            order = 3,
            description = "group favours the same edges in all; fused, equal values in consecutive data sets.")
    private Coupling coupling = Coupling.GROUP;

    @Option(
            names = "--mu",
            paramLabel = "V",
            order = 4,
            description = "Gives each network hidden factors, with this penalty on them (default: none).")
    private @Nullable Double mu;

    @Mixin
    private final GraphicalOptions options = new GraphicalOptions();

    @Override
    void checkFlags() {
        Flags.nonNegative("--nu", nu);
        Flags.nonNegative("--gamma", gamma);
        Flags.positive("--mu", mu);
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
            data.add(set.alignedWith(data.isEmpty() ? set : data.get(0)));
        }
        var model = JointGraphicalLasso.of(data.stream().map(DataSet::matrix).toList())
                .nu(nu)
                .gamma(gamma)
                .coupling(coupling)
                .penalizeDiagonal(options.penalizeDiagonal)
                .names(data.get(0).names());
        var results = new NetworkResults(
                        "Joint graphical lasso, " + Words.flag(coupling) + " coupling", run, options, data)
                .penalty("nu", nu)
                .penalty("gamma", gamma);
        if (mu != null) {
            model = model.mu(mu);
            results.penalty("mu", mu);
        }
        String shape = Words.count(data.size(), "data set") + " of "
                + data.get(0).shape() + (mu == null ? "" : " and hidden factors");
        JointFit fit = model.fit(run.solver(), run.settings(shape));
        return results.numbered().of(fit.networks()).field("coupling", Words.flag(coupling));
    }
}
