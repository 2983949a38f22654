package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.qp.ProgramSolution;
import io.gsadmm.serial.SerialSolver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Multiplying rows and columns by factors from 1e-4 to 1e4 changes neither the status nor the answer. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class UnitsPropertiesTest {
    private static final double[] SPREADS = {1, 1e4};
    private final Solver solver = SerialSolver.create();

    @Property(seed = "1")
    void linearPrograms(@ForAll long seed) {
        reachesTheOptimum(seed, PlantedProgram.Kind.LP, Settings.defaults());
    }

    @Property(seed = "2")
    void quadraticPrograms(@ForAll long seed) {
        reachesTheOptimum(seed, PlantedProgram.Kind.QP, Settings.defaults());
    }

    @Property(seed = "3")
    void programsWithoutTheFinish(@ForAll long seed, @ForAll boolean linear) {
        reachesTheOptimum(
                seed,
                linear ? PlantedProgram.Kind.LP : PlantedProgram.Kind.QP,
                Settings.defaults().withFinish(false));
    }

    private void reachesTheOptimum(long seed, PlantedProgram.Kind kind, Settings settings) {
        PlantedProgram planted = new PlantedProgram(seed, kind);
        for (double spread : SPREADS) {
            double[] units = planted.units(seed, spread);
            ProgramSolution solution = planted.in(units).solve(solver, settings);
            assertThat(solution.status()).as("spread %s", spread).isEqualTo(Status.SOLVED);
            double[] x = planted.from(units, solution.values());
            assertThat(planted.objective(x)).isCloseTo(planted.optimum, within(1e-5 * (1 + Math.abs(planted.optimum))));
            assertThat(planted.violation(x)).isLessThan(1e-5 * (1 + Draws.largest(x)));
        }
    }

    @Property(seed = "4")
    void infeasibleProgramsComeWithTheirProof(@ForAll long seed) {
        PlantedProgram planted = new PlantedProgram(seed, PlantedProgram.Kind.INFEASIBLE);
        for (double spread : SPREADS) {
            double[] units = planted.units(seed, spread);
            ProgramSolution solution = planted.in(units).solve(solver);
            assertThat(solution.status()).as("spread %s", spread).isEqualTo(Status.INFEASIBLE);
            double[] weights = new double[units.length];
            double demand = 0;
            for (ProgramSolution.Conflict side : solution.conflicts()) {
                int line = side.index() + (side.variable() ? planted.a.length : 0);
                weights[line] = side.weight() * units[line];
                demand += weights[line] * (side.weight() > 0 ? planted.lower : planted.upper)[line];
            }
            assertThat(demand).isGreaterThan(1e3 * Draws.largest(planted.combine(weights)));
        }
    }

    @Property(seed = "5")
    void unboundedProgramsComeWithTheirRay(@ForAll long seed) {
        PlantedProgram planted = new PlantedProgram(seed, PlantedProgram.Kind.UNBOUNDED);
        for (double spread : SPREADS) {
            double[] units = planted.units(seed, spread);
            ProgramSolution solution = planted.in(units).solve(solver);
            assertThat(solution.status()).as("spread %s", spread).isEqualTo(Status.UNBOUNDED);
            double[] ray = planted.from(units, solution.ray().orElseThrow());
            assertThat(Draws.dot(planted.q, ray)).isNegative();
            double[] rates = planted.lines(ray);
            for (int k = 0; k < rates.length; k++) {
                if (Math.abs(rates[k]) > 1e-5 * Draws.largest(ray)) {
                    assertThat((rates[k] > 0 ? planted.upper : planted.lower)[k])
                            .isInfinite();
                }
            }
        }
    }

    @Property(seed = "6", tries = 150)
    void blocksFromTheCatalogue(@ForAll long seed, @ForAll boolean cones) {
        for (double spread : SPREADS) {
            PlantedBlocks planted = new PlantedBlocks(seed, spread, cones);
            Result result = solver.solve(planted.problem);
            assertThat(result.status()).as("spread %s", spread).isEqualTo(Status.SOLVED);
            assertThat(result.objective()).isCloseTo(planted.optimum, within(1e-5 * (1 + Math.abs(planted.optimum))));
            assertThat(planted.violation(result)).isLessThan(1e-5);
        }
    }
}
