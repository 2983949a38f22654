package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertClose;
import static io.gsadmm.model.graphical.Matrices.assertMentions;
import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PenaltySelectionTest {
    private final Solver solver = SerialSolver.create();
    private final double[][] samples = new Simulation(10, 1, 400, 1).samples;
    private final PenaltySelection selection = PenaltySelection.ofSamples(samples, Scale.CORRELATION);
    private final PenaltySelection plain = selection.latent(false);

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsThreeHiddenFactorsAndTheEdges(int seed) {
        Simulation truth = new Simulation(60, 3, 3000, seed);
        PenaltySelection search = PenaltySelection.ofSamples(truth.samples, Scale.CORRELATION);
        Selection latent = search.select(solver);
        double f1 = truth.f1(latent.fit());
        double plainF1 = truth.f1(search.latent(false).select(solver).fit());
        assertEquals(3, latent.fit().rank());
        assertTrue(f1 > 0.8 && f1 > plainF1, f1 + " against " + plainF1);
        assertEquals(List.of(), latent.warnings());
    }

    @Test
    void withoutHiddenFactorsItFindsNoneAndTheEdges() {
        Simulation truth = new Simulation(15, 0, 2000, 2);
        GraphicalFit fit = PenaltySelection.ofSamples(truth.samples, Scale.CORRELATION)
                .select(solver)
                .fit();
        assertEquals(0, fit.rank());
        assertTrue(truth.f1(fit) > 0.9, "F1 is " + truth.f1(fit));
    }

    /** Among three variables, one factor fits exactly as well as three edges do, with as many parameters. */
    @Test
    void warnsWhenEdgesAndFactorsExplainTheDataEquallyWell() {
        double[][] c = {{1, 0.5, 0.5}, {0.5, 1, 0.5}, {0.5, 0.5, 1}};
        Selection chosen = PenaltySelection.of(c, 1000)
                .penalizeDiagonal(false)
                .nu(0.01, 0.9)
                .mu(0.1, 5)
                .select(solver);
        assertEquals(1, chosen.best().rank());
        assertTrue(
                chosen.warnings().toString().contains("hardly tell edges from hidden factors"), "" + chosen.warnings());
    }

    @Test
    void theFitIsTheModelsOwnAtTheLowestScore() {
        Selection chosen = selection.select(solver);
        Score best = chosen.best();
        assertTrue(chosen.scores().contains(best));
        assertTrue(chosen.scores().stream().allMatch(score -> score.value() >= best.value()));
        GraphicalFit direct = LatentGraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                .nu(best.nu())
                .mu(best.mu())
                .fit(solver);
        assertClose(direct.sparse(), chosen.fit().sparse(), 0);
    }

    /** With no edges or all of them, and for an equicorrelated matrix with one factor, the refit has a closed form. */
    @Test
    void theExtendedBicIsThatOfTheUnpenalisedRefit() {
        int n = 6;
        int count = 500;
        double[][] c = new double[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(c[i], 0.4);
            c[i][i] = 1;
        }
        double ridge = 1.0 / count;
        double diagonal = count * n * (1 + Math.log(1 + ridge));
        double saturated = count * (n + (n - 1) * Math.log(0.6 + ridge) + Math.log(0.6 + 0.4 * n + ridge));
        PenaltySelection search = PenaltySelection.of(c, count);
        List<Score> scores = search.latent(false).nu(0.2, 0.5).select(solver).scores();
        assertEquals(diagonal, scores.get(0).value(), 0.5);
        assertEquals(
                saturated + 15 * (Math.log(count) + 2 * Math.log(n)),
                scores.get(1).value(),
                0.5);
        assertEquals(
                saturated + n * Math.log(count),
                search.nu(0.5).mu(0.5).select(solver).best().value(),
                0.5);
    }

    @Test
    void heldOutLossExceedsTheTrainingLossByAboutTheParameterCount() {
        double[][] c = Covariances.ofSamples(samples, Scale.CORRELATION);
        double training = 10 + Math.log(new EigenDecomposition(MatrixUtils.createRealMatrix(c)).getDeterminant());
        double heldOut = plain.criterion(Criterion.CROSS_VALIDATION)
                .nu(0)
                .select(solver)
                .best()
                .value();
        assertEquals(2 * 55.0 / 400 + 2 * 55.0 / 320, 2 * (heldOut - training), 0.25);
    }

    @Test
    void eitherPenaltyMayBeFixed() {
        List<Score> fixedNu = selection.nu(0.1).select(solver).scores();
        assertTrue(fixedNu.size() > 5 && fixedNu.stream().allMatch(score -> score.nu() == 0.1));
        List<Score> fixedMu = selection.mu(0.5).select(solver).scores();
        assertTrue(fixedMu.size() > 5 && fixedMu.stream().allMatch(score -> score.mu() == 0.5));
    }

    @Test
    void theGridFollowsTheUnitsOfTheData() {
        double[][] c = Covariances.ofSamples(samples, Scale.COVARIANCE);
        Selection unit = PenaltySelection.of(c, 400).latent(false).select(solver);
        Selection tiny =
                PenaltySelection.of(Matrices.times(1e-8, c), 400).latent(false).select(solver);
        assertEquals(unit.best().nu(), 1e8 * tiny.best().nu(), 1e-9);
    }

    @Test
    void theSeedDecidesTheFolds() {
        PenaltySelection folds = plain.criterion(Criterion.CROSS_VALIDATION).nu(0.1, 0.05);
        assertEquals(
                folds.seed(7).select(solver).scores(),
                folds.seed(7).select(solver).scores());
        assertNotEquals(
                folds.seed(7).select(solver).scores(),
                folds.seed(8).select(solver).scores());
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void unitsMayRunElsewhereInAnyOrder(Criterion criterion) {
        PenaltySelection search = selection.criterion(criterion).folds(3).mu(2, 0.5);
        Selection remote = search.select(solver, Settings.defaults(), work -> {
            double[][] results = new double[work.size()][];
            for (int unit = results.length - 1; unit >= 0; unit--) {
                results[unit] = shipped(work).run(unit, SerialSolver.create());
            }
            return Arrays.asList(results);
        });
        assertEquals(search.select(solver).scores(), remote.scores());
    }

    private static SelectionWork shipped(SelectionWork work) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(work);
            out.flush();
            return (SelectionWork) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aBestPointOnTheEdgeIsReported() {
        assertMentions(plain.nu(0.9, 0.8, 0.3).select(solver).warnings().get(0), "nu, 0.3", "edge", "smaller");
        assertEquals(List.of(), plain.nu(0.3).select(solver).warnings());
    }

    @Test
    void anUnboundedPointEndsItsPathAndIsNotChosen() {
        double[][] c = {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}};
        Selection chosen = PenaltySelection.of(c, 100).latent(false).select(solver);
        assertEquals(Status.SOLVED, chosen.fit().status());
        assertEquals(
                Status.UNBOUNDED,
                chosen.scores().get(chosen.scores().size() - 1).status());
        assertMentions(String.join(" ", chosen.warnings()), "unbounded");
        Selection none = PenaltySelection.of(c, 100).latent(false).nu(0.01).select(solver);
        assertMentions(none.fit().diagnosis().orElseThrow(), "indefinite");
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void missingRareDuplicateAndLoneVariablesAreHandled(Criterion criterion) {
        Random random = new Random(3);
        for (double[] row : samples) {
            row[0] = 0;
            row[1] = row[2];
            row[3 + random.nextInt(7)] = Double.NaN;
        }
        samples[0][0] = 1;
        for (double[][] data : List.of(samples, new double[][] {{1}, {2}, {4}, {3}})) {
            Selection chosen = PenaltySelection.ofSamples(data, Scale.CORRELATION)
                    .criterion(criterion)
                    .folds(2)
                    .penalizeDiagonal(false)
                    .mu(1)
                    .select(solver);
            assertEquals(Status.SOLVED, chosen.fit().status());
            assertTrue(Double.isFinite(chosen.best().value()));
        }
    }

    @Test
    void theListenerCountsToItsTotalAndMayCancel() {
        List<Integer> left = new ArrayList<>();
        plain.listener((finished, total) -> left.add(total - finished)).select(solver);
        assertEquals(0, left.get(left.size() - 1));
        Selection cut = selection.listener((finished, total) -> finished < 3).select(solver);
        assertEquals(3, cut.scores().size());
        assertEquals(Status.CANCELLED, cut.fit().status());
        assertMentions(cut.warnings().get(0), "cut short");
    }

    @Test
    void anInterruptOrTheTimeLimitEndsTheSearch() {
        Settings brief = Settings.defaults().withTimeLimit(Duration.ofNanos(1));
        assertEquals(Status.TIME_LIMIT, selection.select(solver, brief).fit().status());
        Thread.currentThread().interrupt();
        Status status = selection.select(solver).fit().status();
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, status);
    }

    @Test
    void mistakesAreNamed() {
        assertRefused(
                () -> PenaltySelection.of(new double[][] {{1}}, 9).criterion(Criterion.CROSS_VALIDATION), "samples");
        assertRefused(() -> plain.mu(1).select(solver), "no hidden factors");
        assertRefused(
                () -> selection.criterion(Criterion.CROSS_VALIDATION).folds(300).select(solver), "600 samples");
        assertRefused(() -> selection.mu(1, 0), "mu");
        assertRefused(selection::nu, "at least one");
    }
}
