package io.gsadmm.cli;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.cli.problem.ProblemFile;
import io.gsadmm.cli.problem.ProblemFileException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;

/** A Jazzer target: any bytes give a well-formed problem, or a refusal that the command reports as bad input. */
public final class ProblemFileFuzzer {
    private ProblemFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Problem problem;
        try {
            problem = ProblemFile.read(new ByteArrayInputStream(bytes));
        } catch (ProblemFileException | IOException refusal) {
            return;
        }
        if (!Double.isFinite(problem.constant()) || !Arrays.stream(problem.c()).allMatch(Double::isFinite)) {
            throw new AssertionError("a number is not finite");
        }
        for (Block block : problem.blocks()) {
            if (block.size() < 1 || block.firstRow() + block.map().rows() > problem.rows()) {
                throw new AssertionError("block " + block.name() + " lies outside the problem");
            }
        }
    }
}
