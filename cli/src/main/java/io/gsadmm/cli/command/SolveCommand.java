package io.gsadmm.cli.command;

import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.cli.problem.ProblemFile;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.table.InputFile;
import io.gsadmm.model.qp.internal.MpsFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gsadmm solve}. */
@Command(
        description = {
            "Solves a convex problem of your own, stated in an MPS, QPS or JSON file.",
            "%nA linear or quadratic program may come as MPS or QPS, in free or fixed format.",
            "%nA JSON file minimises the sum of its blocks' functions, subject to the sum of their maps being c.",
            "This one minimises x^2 - 6x + |z| with x = z:",
            "%n  {\"format\": \"gsadmm-problem/1\", \"rows\": 1, \"c\": [0], \"blocks\": [",
            "    {\"name\": \"x\", \"group\": \"x\", \"size\": 1, \"map\": {\"type\": \"identity\"},",
            "     \"function\": {\"type\": \"quadratic\",",
            "                  \"P\": {\"type\": \"dense\", \"values\": [[2]]}, \"q\": [-6]}},",
            "    {\"name\": \"z\", \"group\": \"y\", \"size\": 1, \"map\": {\"type\": \"identity\", \"scale\": -1},",
            "     \"function\": {\"type\": \"l1\", \"weight\": 1}}]}",
            "%nThe blocks of group x are updated together, then those of group y. An unknown type or key gets",
            "the list of known ones; docs/problem-files.md describes them all.",
            "%nSolved means that each row and each column holds to the tolerance of its own terms, and that the",
            "duality gap is within the tolerance of the objective.",
            "%nExample: gsadmm solve problem.json --out results%n"
        },
        footer = {
            "  solution.json     each block's variables, the multiplier, and any certificate",
            "  variables.csv     for MPS: each variable's value and reduced cost",
            "  rows.csv          for MPS: each row's value and dual price",
            SolvingCommand.COMMON_FILES
        })
public final class SolveCommand extends SolvingCommand {
    private static final int HEAD_BYTES = 256;

    @Parameters(paramLabel = "FILE", description = "The problem, perhaps gzipped.")
    private Path file = Path.of("");

    @Option(names = "--relax-integers", description = "Take an MPS file's integer variables as continuous.")
    private boolean relax;

    @Override
    void checkFlags() {}

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    Results solve(Run run) {
        Object problem = InputFile.read(file, this::read);
        Function<String, Settings> settings = run::sparseSettings;
        if (problem instanceof MpsFile mps) {
            mps.notes().forEach(note -> run.warn(file + ": " + note));
            return ProblemResults.solve(mps, run, settings);
        }
        return ProblemResults.solve((Problem) problem, run, settings);
    }

    private Object read(InputStream bytes) throws IOException {
        var in = new PushbackInputStream(InputFile.unpacked(bytes), HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.unread(head);
        if (!MpsFile.recognises(file.toString(), head)) {
            return ProblemFile.read(in);
        }
        MpsFile.requireSize(Files.isRegularFile(file) ? Files.size(file) : 0, MpsFile.sizeLimit());
        return MpsFile.read(in, relax, MpsFile.sizeLimit());
    }
}
