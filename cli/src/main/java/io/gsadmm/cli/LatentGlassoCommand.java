package io.gsadmm.cli;

import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gsadmm latent-glasso}. */
@Command(
        description = {
            "Finds a sparse network among the columns, allowing for hidden factors.",
            "%nFor the correlation or covariance C, it minimises over a sparse S and a low-rank L",
            "  <S - L, C> - logdet(S - L) + nu sum |S_ij| + mu trace(L)",
            "until the duality gap is at most the tolerance times the number of variables.%n"
        },
        footer = {
            NetworkResults.EDGES_HELP,
            "  sparse.csv        S",
            "  lowrank.csv       L",
            NetworkResults.PICTURES_HELP,
            SolvingCommand.COMMON_FILES
        })
final class LatentGlassoCommand extends SolvingCommand {
    @Parameters(paramLabel = "DATA", description = GraphicalOptions.DATA_HELP)
    private Path file = Path.of("");

    @Option(
            names = "--nu",
            required = true,
            paramLabel = "V",
            order = 1,
            description = "The penalty on edges: larger, fewer.")
    private double nu;

    @Option(
            names = "--mu",
            required = true,
            paramLabel = "V",
            order = 2,
            description = "The penalty on hidden factors: larger, fewer.")
    private double mu;

    @Mixin
    private final GraphicalOptions options = new GraphicalOptions();

    @Override
    void checkFlags() {
        Flags.nonNegativeIfGiven("--nu", nu);
        Flags.positiveIfGiven("--mu", mu);
    }

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    Results solve(Run run) {
        DataSet data = options.read(file, run);
        GraphicalFit fit = LatentGraphicalLasso.of(data.matrix())
                .nu(nu)
                .mu(mu)
                .penalizeDiagonal(options.penalizeDiagonal)
                .fit(run.solver(), run.settings(data.shape()));
        fit.diagnosis().ifPresent(run::warn);
        return new NetworkResults(run, fit, List.of(data))
                .penalty("nu", nu)
                .penalty("mu", mu)
                .network(fit)
                .finish("Latent graphical lasso", options, fit.dualityGap());
    }
}
