package io.gsadmm.bench.speed;

import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.bench.graphical.Samples;
import io.gsadmm.bench.paper.PaperData;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * A latent graphical lasso problem.
 *
 * @param optimum the known optimal objective, or NaN
 */
@SuppressWarnings("ArrayRecordComponent")
record LatentCase(double[][] covariance, double nu, double mu, boolean penalizeDiagonal, double optimum) {
    private static final String TABLE = "lvggms_cases.tsv";
    private static final String GENERATED = "paper-";

    /**
     * A row of the folder's table of cases, or, for {@code paper-N}, the paper's generator and penalties at order N.
     */
    static LatentCase named(String name, Path folder) throws IOException {
        if (name.startsWith(GENERATED)) {
            int n = Integer.parseInt(name.substring(GENERATED.length()));
            return new LatentCase(PaperData.covariance(n, 0), 0.005, 0.05, true, Double.NaN);
        }
        Path table = folder.resolve(TABLE);
        Require.that(Files.isRegularFile(table), "%s is missing: name its folder with -p folder=DIR", table);
        List<List<String>> rows = Files.readAllLines(table).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        List<String> header = rows.get(0);
        List<String> row = rows.stream()
                .filter(cells -> cells.get(header.indexOf("name")).equals(name))
                .findFirst()
                .orElseThrow(() -> Require.refusal("%s has no case named '%s'", table, name));
        UnaryOperator<String> cell = column -> row.get(header.indexOf(column));
        return new LatentCase(
                Covariances.ofSamples(
                        Samples.read(folder.resolve(cell.apply("file"))),
                        Scale.valueOf(cell.apply("scale").toUpperCase(Locale.ROOT))),
                Double.parseDouble(cell.apply("nu")),
                Double.parseDouble(cell.apply("mu")),
                cell.apply("penalize_diagonal").equals("yes"),
                Double.parseDouble(cell.apply("optimum")));
    }

    LatentCase withPenaltiesTimes(double nuFactor, double muFactor) {
        boolean same = nuFactor == 1 && muFactor == 1;
        return same ? this : new LatentCase(covariance, nu * nuFactor, mu * muFactor, penalizeDiagonal, Double.NaN);
    }

    GraphicalFit fit(Solver solver) {
        return LatentGraphicalLasso.of(covariance)
                .nu(nu)
                .mu(mu)
                .penalizeDiagonal(penalizeDiagonal)
                .fit(solver);
    }

    /** Whether the fit is solved and, where the optimum is known, within the default tolerance of it. */
    boolean isSolvedBy(GraphicalFit fit) {
        double excess = Double.isNaN(optimum) ? 0 : (fit.objective() - optimum) / covariance.length;
        return fit.status() == Status.SOLVED && excess >= -1e-8 && excess <= 1e-6;
    }
}
