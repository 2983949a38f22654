package io.gsadmm.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class ModelPropertiesTest {
    private static final Settings TIGHT = Settings.defaults().withTolerance(1e-9);

    private final Solver solver = SerialSolver.create();

    /** The optimum is convex in a constraint's place, so the price lies between its slopes on the two sides. */
    @Property(seed = "1")
    void answersMeetTheModelAndPricesAreSlopesOfTheOptimum(@ForAll long seed) {
        RandomModel stated = new RandomModel(seed);
        Solution solution = stated.model.solve(solver, TIGHT);
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(stated.objective(solution)).isCloseTo(solution.objective(), within(1e-7));
        for (int k = 0; k < stated.lines.size(); k++) {
            RandomModel.Line line = stated.lines.get(k);
            assertThat(Arrays.stream(solution.value(line.expression())))
                    .allMatch(value -> value > line.lower() - 1e-7 && value < line.upper() + 1e-7);
            double price = Arrays.stream(solution.dualPrice(line.constraint())).sum();
            for (double shift : new double[] {-0.01, 0.01}) {
                double[] shifts = new double[k + 1];
                shifts[k] = shift;
                double moved =
                        new RandomModel(seed, shifts).model.solve(solver, TIGHT).objective();
                assertThat(moved).as("%s", line).isGreaterThan(solution.objective() + shift * price - 1e-7);
            }
        }
    }

    @Property(seed = "2")
    void aPreparedModelAgreesWithAFreshOne(@ForAll long seed) {
        RandomModel stated = new RandomModel(seed);
        Random random = new Random(seed);
        try (PreparedModel prepared = stated.model.prepare(solver)) {
            Solution first = prepared.solve();
            double[] price =
                    stated.model.solve(solver).dualPrice(stated.lines.get(0).constraint());
            for (int round = 0; round < 4; round++) {
                // The second round is wild, and often infeasible.
                double[] shifts = random.doubles(stated.lines.size(), round == 1 ? -3 : -0.03, 0.03)
                        .toArray();
                for (int k = 0; k < shifts.length; k++) {
                    RandomModel.Line line = stated.lines.get(k);
                    if (line.lower() == line.upper()) {
                        prepared.setRightHandSide(line.constraint(), shifts[k]);
                    } else {
                        prepared.setBounds(line.constraint(), line.lower() + shifts[k], line.upper() + shifts[k]);
                    }
                }
                Solution again = prepared.solve();
                Solution fresh = new RandomModel(seed, shifts).model.solve(solver);
                assertThat(again.status()).isEqualTo(fresh.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
                if (fresh.status() == Status.SOLVED) {
                    assertThat(again.objective()).isCloseTo(fresh.objective(), within(1e-4));
                }
            }
            assertThat(first.dualPrice(stated.lines.get(0).constraint())).containsExactly(price);
        }
    }
}
