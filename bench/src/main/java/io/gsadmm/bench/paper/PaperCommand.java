package io.gsadmm.bench.paper;

import io.gsadmm.Backend;
import io.gsadmm.bench.output.Folder;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.bench.paper.Experiments.Row;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench/run paper}. */
@Command(
        name = "paper",
        description = "Recompute the paper's tables (tables.csv, tables.md) and figures (regions.png, curves.png).")
public final class PaperCommand implements Callable<Integer> {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path out = Path.of("");

    @Option(names = "--table", paramLabel = "N", description = "Only table 1, 2 or 3, and no figures.")
    private @Nullable Integer table;

    @Option(names = "--threads", paramLabel = "N", description = "Rows to run at once; by default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException {
        Require.that(table == null || (table >= 1 && table <= 3), "--table must be 1, 2 or 3, but is %s", "" + table);
        Folder folder = Folder.open(out);
        try (ParallelSolver workers = ParallelSolver.withThreads(threads, Backend.AUTO)) {
            Experiments experiments = new Experiments(Instance.published(workers.backend()), workers);
            System.out.println(Texts.format("F* = %.13f on %s", experiments.optimum(), workers.backend()));
            List<Row> rows = experiments.rows(Case.all().stream()
                    .filter(row -> table == null || row.table() == table)
                    .toList());
            summarise(rows);
            folder.write("tables.csv", Tables.csv(rows));
            folder.write("tables.md", Tables.markdown(rows));
            if (table == null) {
                folder.write("regions.png", RegionsFigure.draw(experiments).png());
                folder.write("curves.png", CurvesFigure.draw(experiments).png());
            }
        }
        return 0;
    }

    private static void summarise(List<Row> rows) {
        for (int table : rows.stream().map(row -> row.of().table()).distinct().toList()) {
            List<Boolean> matches = rows.stream()
                    .filter(row -> row.of().table() == table)
                    .flatMap(row -> row.of().published().stream()
                            .map(paper -> paper.iterations() == row.authors().iterations()))
                    .toList();
            System.out.println(Texts.format(
                    "Table %d: %d of %d iteration counts equal the paper's in the authors' mode",
                    table, matches.stream().filter(match -> match).count(), matches.size()));
        }
    }
}
