package io.gsadmm.model.qp;

import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.model.internal.ModelFit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The engine's result, read as a program's; {@code sign} is -1 if the program maximises. */
record Solved(Result result, Statement statement, double sign) implements ProgramSolution, ModelFit {
    @Override
    public double objective() {
        return sign * result.objective() + 0.0;
    }

    @Override
    public Duration solveTime() {
        return result.solveTime();
    }

    @Override
    public double[] values() {
        return result.block(0);
    }

    @Override
    public double[] rowValues() {
        return statement.rowValues(values());
    }

    @Override
    public double[] dualPrices() {
        return statement.ofRows(result.multiplier(), sign);
    }

    @Override
    public double[] reducedCosts() {
        return statement.ofBounds(result.multiplier(), sign);
    }

    @Override
    public List<Conflict> conflicts() {
        return result.certificate().map(statement::conflicts).orElse(List.of());
    }

    @Override
    public Optional<double[]> ray() {
        return result.certificate()
                .filter(found -> status() == Status.UNBOUNDED)
                .map(found -> found.ray(0));
    }

    @Override
    public String toString() {
        return status() + " after " + iterations() + " iterations, objective " + objective();
    }
}
