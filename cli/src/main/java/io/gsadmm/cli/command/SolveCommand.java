package io.gsadmm.cli.command;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Json;
import io.gsadmm.cli.problem.ProblemFile;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.table.InputFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gsadmm solve}. */
@Command(
        description = {
            "Solves a convex problem of your own, stated in a JSON file.",
            "%nIt minimises the sum of the blocks' functions, subject to the sum of their maps being c, until the",
            "primal and dual residuals are within the tolerance. This file minimises x^2 - 6x + |z| with x = z:",
            "%n  {\"format\": \"gsadmm-problem/1\", \"rows\": 1, \"c\": [0], \"blocks\": [",
            "    {\"name\": \"x\", \"group\": \"x\", \"size\": 1, \"map\": {\"type\": \"identity\"},",
            "     \"function\": {\"type\": \"quadratic\",",
            "                  \"P\": {\"type\": \"dense\", \"values\": [[2]]}, \"q\": [-6]}},",
            "    {\"name\": \"z\", \"group\": \"y\", \"size\": 1, \"map\": {\"type\": \"identity\", \"scale\": -1},",
            "     \"function\": {\"type\": \"l1\", \"weight\": 1}}]}",
            "%nThe blocks of group x are updated together, then those of group y. An unknown type or key gets",
            "the list of known ones; docs/problem-files.md describes them all.",
            "%nExample: gsadmm solve problem.json --out results%n"
        },
        footer = {"  solution.json     each block's variables, and the multiplier", SolvingCommand.COMMON_FILES})
public final class SolveCommand extends SolvingCommand {
    @Parameters(paramLabel = "PROBLEM.json", description = "The problem, perhaps gzipped.")
    private Path file = Path.of("");

    @Override
    void checkFlags() {}

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    Results solve(Run run) {
        Problem problem = InputFile.read(file, ProblemFile::read);
        List<Block> blocks = problem.blocks();
        String shape = Words.count(blocks.stream().mapToLong(Block::size).sum(), "variable") + " in "
                + Words.count(blocks.size(), "block") + " and " + Words.count(problem.rows(), "row");
        Result result = run.solver().solve(problem, run.settings(shape));
        Map<String, double[]> variables = new LinkedHashMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            variables.put(blocks.get(i).name(), result.block(i));
        }
        Map<String, Object> solution = new LinkedHashMap<>();
        solution.put("blocks", variables);
        solution.put("multiplier", result.multiplier());
        return new Results(result)
                .field("primal_residual", result.primalResidual())
                .field("dual_residual", result.dualResidual())
                .line(shape + "; primal residual " + Words.rounded(result.primalResidual(), 2) + ", dual residual "
                        + Words.rounded(result.dualResidual(), 2))
                .file("solution.json", Json.object(solution));
    }
}
