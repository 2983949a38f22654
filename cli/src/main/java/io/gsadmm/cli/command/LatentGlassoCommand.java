package io.gsadmm.cli.command;

import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.PenaltySelection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gsadmm latent-glasso}. */
@Command(
        description = {
            "Finds a sparse network among the columns, allowing for hidden factors.",
            "%nFor the correlation or covariance C, it minimises over a sparse S and a low-rank L",
            "  <S - L, C> - logdet(S - L) + nu sum |S_ij| + mu trace(L)",
            "until the duality gap is at most the tolerance times the number of variables.",
            "%nExample: gsadmm latent-glasso data.csv --nu 0.1 --mu 1 --out results%n"
        },
        footer = {
            NetworkResults.EDGES_HELP,
            "  sparse.csv        S",
            "  lowrank.csv       L",
            NetworkCommand.SCORES_HELP,
            NetworkResults.PICTURES_HELP,
            SolvingCommand.COMMON_FILES
        })
public final class LatentGlassoCommand extends NetworkCommand {
    @Option(
            names = "--mu",
            paramLabel = "V",
            order = 2,
            description = "The penalty on hidden factors: the larger, the fewer (default: chosen from the data).")
    private @Nullable Double mu;

    @Option(
            names = "--mu-grid",
            paramLabel = "V",
            split = ",",
            order = 4,
            description = "Choose mu among these values.")
    private List<Double> muGrid = List.of();

    @Override
    void checkFlags() {
        Flags.valueOrGrid("--mu", mu, muGrid, Flags::positive);
        super.checkFlags();
    }

    @Override
    boolean selects() {
        return nu == null || mu == null;
    }

    @Override
    PenaltySelection model(PenaltySelection search) {
        double[] values = Flags.values(mu, muGrid);
        return values.length > 0 ? search.mu(values) : search;
    }

    @Override
    Results solve(Run run) {
        DataSet data = options.read(file, run, run::solver);
        var results = results("Latent graphical lasso", run, data);
        if (nu == null || mu == null) {
            return results.of(select(data, run));
        }
        GraphicalFit fit = LatentGraphicalLasso.of(data.matrix())
                .nu(nu)
                .mu(mu)
                .penalizeDiagonal(options.penalizeDiagonal)
                .names(data.names())
                .fit(run.solver(), run.settings(data.shape()));
        return results.penalty("nu", nu).penalty("mu", mu).of(List.of(fit));
    }
}
