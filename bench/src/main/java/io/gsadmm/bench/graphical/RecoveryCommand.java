package io.gsadmm.bench.graphical;

import io.gsadmm.Solver;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.parallel.ParallelSolver;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench/run recovery}. */
@Command(name = "recovery", description = "Measure how well penalty selection finds planted edges and factors.")
public final class RecoveryCommand implements Callable<Integer> {
    /** A weak factor adds so many times sqrt(n / N) to the variance along its direction; noise hides up to about 1. */
    private static final double WEAK = 5;

    private static final double STRONG_LOADING = 0.5;

    @Option(names = "--sizes", split = ",", paramLabel = "VARIABLESxROWS", description = "Default: ${DEFAULT-VALUE}.")
    private List<String> sizes = List.of("20x500", "40x500", "40x5000", "100x2000");

    @Option(names = "--seeds", paramLabel = "N", description = "Data sets for each of the two graphs (default: 5).")
    private int seeds = 5;

    @Option(names = "--criterion", paramLabel = "NAME", description = "ebic, cross_validation or stability.")
    private Criterion criterion = Criterion.EBIC;

    @Override
    public Integer call() {
        Require.atLeast("--seeds", seeds, 1);
        System.out.println("| variables | rows | factors | right rank | too low | too high | mean F1 | least F1 |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        try (Solver solver = ParallelSolver.create()) {
            for (String size : sizes) {
                Require.that(
                        size.matches("[1-9]\\d+x\\d+"),
                        "a size is such as 40x5000, with 10 variables or more: %s",
                        size);
                int n = Integer.parseInt(size.substring(0, size.indexOf('x')));
                int rows = Integer.parseInt(size.substring(size.indexOf('x') + 1));
                measure(n, rows, 0, 0, "none", solver);
                measure(n, rows, 2, Math.sqrt(WEAK / Math.sqrt((double) n * rows)), "2 weak", solver);
                measure(n, rows, 3, STRONG_LOADING, "3 strong", solver);
            }
        }
        return 0;
    }

    private void measure(int n, int rows, int factors, double loading, String label, Solver solver) {
        int[] ranks = new int[3];
        DoubleSummaryStatistics f1 = new DoubleSummaryStatistics();
        for (Planted.Graph graph : Planted.Graph.values()) {
            for (int seed = 1; seed <= seeds; seed++) {
                Planted truth = new Planted(graph, n, factors, loading, rows, seed);
                GraphicalFit fit = PenaltySelection.ofSamples(truth.samples, Scale.CORRELATION)
                        .criterion(criterion)
                        .select(solver)
                        .fit();
                ranks[1 + Integer.signum(fit.rank() - factors)]++;
                f1.accept(truth.f1(fit.edges()));
            }
        }
        System.out.println(Texts.format(
                "| %d | %d | %s | %d | %d | %d | %.2f | %.2f |",
                n, rows, label, ranks[1], ranks[0], ranks[2], f1.getAverage(), f1.getMin()));
    }
}
