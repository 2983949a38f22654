package io.gsadmm.cli.command;

import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.PenaltySelection;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code gsadmm glasso}. */
@Command(
        description = {
            "Finds a sparse network among the columns: the plain graphical lasso.",
            "%nFor the correlation or covariance C, it minimises over a sparse precision matrix S",
            "  <S, C> - logdet S + nu sum |S_ij|",
            "until the duality gap is at most the tolerance times the number of variables.",
            "%nExample: gsadmm glasso data.csv --nu 0.1 --out results%n"
        },
        footer = {
            NetworkResults.EDGES_HELP,
            "  sparse.csv        S",
            NetworkCommand.SCORES_HELP,
            NetworkResults.PICTURES_HELP,
            SolvingCommand.COMMON_FILES
        })
public final class GlassoCommand extends NetworkCommand {
    @Override
    boolean selects() {
        return nu == null;
    }

    @Override
    PenaltySelection model(PenaltySelection search) {
        return search.latent(false);
    }

    @Override
    Results solve(Run run) {
        DataSet data = options.read(file, run, run::solver);
        var results = results("Graphical lasso", run, data);
        if (nu == null) {
            return results.of(select(data, run));
        }
        GraphicalFit fit = GraphicalLasso.of(data.matrix())
                .nu(nu)
                .penalizeDiagonal(options.penalizeDiagonal)
                .names(data.names())
                .fit(run.solver(), run.settings(data.shape()));
        return results.penalty("nu", nu).of(List.of(fit));
    }
}
