package io.gsadmm.bench.graphical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gsadmm.Solver;
import io.gsadmm.bench.Main;
import io.gsadmm.model.graphical.Coupling;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.JointGraphicalLasso;
import io.gsadmm.model.graphical.JointPenaltySelection;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThreadsTest {
    private final Solver serial = SerialSolver.create();

    /** A chain of variables, and one factor under all of them. */
    private static double[][] samples(int n, long seed) {
        Random random = new Random(seed);
        double[][] samples = new double[200][n];
        for (double[] row : samples) {
            Arrays.setAll(row, j -> random.nextGaussian() + (j == 0 ? 0 : 0.4 * row[j - 1]));
            double factor = random.nextGaussian();
            Arrays.setAll(row, j -> row[j] + factor);
        }
        return samples;
    }

    @ParameterizedTest
    @EnumSource(Coupling.class)
    void aJointFitIsTheSameOnAnyThreads(Coupling coupling) {
        JointGraphicalLasso model = JointGraphicalLasso.ofSamples(
                        List.of(samples(60, 1), samples(60, 2), samples(60, 3)), Scale.CORRELATION)
                .nu(0.1)
                .gamma(0.05)
                .mu(2)
                .coupling(coupling);
        try (Solver parallel = ParallelSolver.withThreads(3)) {
            assertArrayEquals(
                    model.fit(serial).warmStart().multiplier(),
                    model.fit(parallel).warmStart().multiplier());
        }
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void aSelectionIsTheSameOnAnyThreads(Criterion criterion) {
        PenaltySelection selection = PenaltySelection.ofSamples(samples(12, 4), Scale.CORRELATION)
                .criterion(criterion)
                .mu(2, 1, 0.5);
        try (Solver parallel = ParallelSolver.withThreads(3)) {
            assertEquals(
                    selection.select(serial).scores(),
                    selection.select(parallel).scores());
        }
    }

    @Test
    void thePathBenchmarkRuns() {
        Path example = Path.of(System.getProperty("gsadmm.root"), "examples", "us_employment_growth.csv");
        assertEquals(0, Main.run("path", example.toString(), "--threads", "2"));
    }

    /** With one path, the spare threads fit ahead of the scoring. */
    @ParameterizedTest
    @EnumSource(Criterion.class)
    void aPlainOrJointSelectionIsTheSameOnAnyThreads(Criterion criterion) {
        PenaltySelection plain = PenaltySelection.ofSamples(samples(8, 4), Scale.CORRELATION)
                .latent(false)
                .criterion(criterion)
                .folds(2)
                .subsamples(5);
        JointPenaltySelection joint = JointPenaltySelection.ofSamples(
                        List.of(samples(6, 1), samples(6, 2)), Scale.CORRELATION)
                .criterion(criterion)
                .gamma(0.1, 0)
                .folds(2)
                .subsamples(2);
        try (Solver parallel = ParallelSolver.withThreads(5)) {
            assertEquals(plain.select(serial).scores(), plain.select(parallel).scores());
            assertEquals(joint.select(serial).scores(), joint.select(parallel).scores());
        }
    }

    @Test
    @Tag("slow")
    void theRecoveryAndResamplingBenchmarksRun() {
        Path example = Path.of(System.getProperty("gsadmm.root"), "examples", "us_employment_growth.csv");
        assertEquals(0, Main.run("recovery", "--sizes", "12x300", "--seeds", "1"));
        assertEquals(0, Main.run("resample", example.toString(), "--resamples", "20", "--turns", "1", "--without-r"));
    }
}
