package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlantedOptimumTest {
    private static Result solve(Planted planted, Settings settings) {
        return SerialSolver.create().solve(planted.problem, settings);
    }

    private static void solvesEveryShape(int seed) {
        for (int p = 1; p <= 8; p++) {
            for (int q = 1; q <= 8; q++) {
                Planted planted = new Planted(seed, p, q, 1e3);
                Result result = solve(planted, Settings.defaults());
                String name = "seed " + seed + ", p = " + p + ", q = " + q;
                assertThat(result.status()).as(name).isEqualTo(Status.SOLVED);
                assertThat(result.objective())
                        .as(name)
                        .isCloseTo(planted.optimum, within(1e-4 * Math.max(1, Math.abs(planted.optimum))));
                assertThat(planted.violation(result)).as(name).isLessThan(1e-5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void defaultsFindThePlantedOptimum(int seed) {
        solvesEveryShape(seed);
    }

    @Test
    @Tag("slow")
    void defaultsFindItForManySeeds() {
        IntStream.range(2, 20).forEach(PlantedOptimumTest::solvesEveryShape);
    }

    @Test
    void theUnitsOfTheRowsHardlyChangeTheIterations() {
        int even = 0;
        int uneven = 0;
        for (int seed = 0; seed < 10; seed++) {
            even += solve(new Planted(seed, 3, 3, 1), Settings.defaults()).iterations();
            uneven += solve(new Planted(seed, 3, 3, 1e6), Settings.defaults()).iterations();
        }
        assertThat(uneven).isLessThan(even * 3 / 2);
    }

    @Test
    void aWarmStartAtTheSolutionEndsAtOnce() {
        Planted planted = new Planted(5, 3, 2, 1e3);
        Result tight = solve(planted, Settings.defaults().withTolerance(1e-10));
        assertThat(tight.objective()).isCloseTo(planted.optimum, within(1e-7));

        Result again = solve(planted, Settings.defaults().withWarmStart(tight.warmStart()));
        assertThat(again.status()).isEqualTo(Status.SOLVED);
        assertThat(again.iterations()).isEqualTo(1);
    }
}
