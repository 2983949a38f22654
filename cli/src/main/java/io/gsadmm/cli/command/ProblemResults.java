package io.gsadmm.cli.command;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Content;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.output.Json;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.qp.ProgramSolution;
import io.gsadmm.model.qp.internal.MpsFile;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Solves a user's own problem, and describes the answer or the reason that there is none. */
final class ProblemResults {
    private static final int MOST_NAMED = 8;

    private ProblemResults() {}

    /** {@code settings} gives those for a problem of a shape. */
    static Results solve(Problem problem, Run run, Function<String, Settings> settings) {
        List<Block> blocks = problem.blocks();
        String shape = Words.count(blocks.stream().mapToLong(Block::size).sum(), "variable") + " in "
                + Words.count(blocks.size(), "block") + " and " + Words.count(problem.rows(), "row");
        Result result = run.solver().solve(problem, settings.apply(shape));
        Results results = describe(new Results(result), result, shape, run);
        Map<String, Object> solution = new LinkedHashMap<>();
        solution.put("blocks", byBlock(blocks, result::block));
        solution.put("multiplier", result.multiplier());
        result.certificate().ifPresent(certificate -> {
            if (result.status() == Status.UNBOUNDED) {
                solution.put("certificate", Map.of("ray", byBlock(blocks, certificate::ray)));
            } else {
                solution.put("certificate", Map.of("row_weights", certificate.rowWeights()));
                nameConflicts(
                        results,
                        Arrays.stream(certificate.conflictingRows())
                                .mapToObj(row -> "row " + row)
                                .toList());
            }
        });
        return results.file("solution.json", Json.object(solution));
    }

    private static Map<String, double[]> byBlock(List<Block> blocks, IntFunction<double[]> part) {
        Map<String, double[]> parts = new LinkedHashMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            parts.put(blocks.get(i).name(), part.apply(i));
        }
        return parts;
    }

    static Results solve(MpsFile mps, Run run, Function<String, Settings> settings) {
        String shape = Words.count(mps.columns().size(), "variable") + " and "
                + Words.count(mps.rows().size(), "row");
        ProgramSolution answer = mps.program().solve(run.solver(), settings.apply(shape));
        Results results = describe(new Results(answer), answer.result(), shape, run);
        Map<String, Object> solution = new LinkedHashMap<>();
        solution.put("blocks", Map.of("x", answer.values()));
        solution.put("multiplier", answer.dualPrices());
        answer.ray().ifPresent(ray -> solution.put("certificate", Map.of("ray", Map.of("x", ray))));
        if (!answer.conflicts().isEmpty()) {
            solution.put("certificate", weights(mps, answer.conflicts()));
            nameConflicts(
                    results,
                    answer.conflicts().stream().map(side -> name(mps, side)).toList());
        }
        return results.file("solution.json", Json.object(solution))
                .file("variables.csv", table("reduced_cost", mps.columns(), answer.values(), answer.reducedCosts()))
                .file("rows.csv", table("dual_price", mps.rows(), answer.rowValues(), answer.dualPrices()));
    }

    private static Map<String, double[]> weights(MpsFile mps, List<ProgramSolution.Conflict> conflicts) {
        double[] rows = new double[mps.rows().size()];
        double[] bounds = new double[mps.columns().size()];
        conflicts.forEach(side -> (side.variable() ? bounds : rows)[side.index()] += side.weight());
        return new TreeMap<>(Map.of("row_weights", rows, "bound_weights", bounds));
    }

    private static String name(MpsFile mps, ProgramSolution.Conflict side) {
        return side.variable()
                ? "the " + (side.weight() > 0 ? "lower" : "upper") + " bound of "
                        + mps.columns().get(side.index())
                : "row " + mps.rows().get(side.index());
    }

    private static Content table(String price, List<String> names, double[] values, double[] prices) {
        return Csv.table(
                List.of("name", "value", price), names.size(), i -> List.of(names.get(i), values[i], prices[i]));
    }

    private static Results describe(Results results, Result result, String shape, Run run) {
        result.warnings().forEach(run::warn);
        int steps = result.finishSteps();
        return results.field("primal_residual", result.primalResidual())
                .field("dual_residual", result.dualResidual())
                .field("finish", steps > 0 ? "interior_point" : "none")
                .field("finish_steps", steps)
                .line(shape + "; primal residual " + Words.rounded(result.primalResidual(), 2) + ", dual residual "
                        + Words.rounded(result.dualResidual(), 2)
                        + (steps > 0 ? "; " + Words.count(steps, "iteration") + " of the interior-point finish" : ""));
    }

    private static void nameConflicts(Results results, List<String> names) {
        List<String> named = names.subList(0, Math.min(MOST_NAMED, names.size()));
        results.field("conflicts", named);
        results.cause = "; these conflict most: " + String.join(", ", named)
                + (names.size() > named.size() ? " (solution.json weighs all " + names.size() + ")" : "");
    }
}
