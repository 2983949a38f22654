package io.gsadmm.internal.stopping;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.operator.Magnitudes;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.Yardsticks;
import io.gsadmm.internal.setup.block.BlockSolver;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The primal and dual residuals of the state's next point, in the problem's own units. Each is computed once a step.
 */
public final class Residuals {
    /** Where every row and column holds, a side lags if its share of the gap is so many times the other's. */
    private static final double LEAD = 100;

    private final State state;
    private final Engine engine;
    private final Workers workers;
    private final double tolerance;
    private final Yardsticks yardsticks;
    private final List<Columns> columns;

    private final double[] residual;
    private final double[] terms;
    private Gauge primal;
    private Gauge dual;
    private int primalAt = -1;
    private int dualAt = -1;

    /** What the test of one block's columns works in. */
    private static final class Columns {
        final double[] multiplier;
        final double[] subgradient;
        final double[] subgradientTerms;
        final double[] price;
        final double[] priceTerms;

        Columns(BlockSolver solver) {
            multiplier = new double[solver.rows().size()];
            subgradient = new double[solver.map().columns()];
            subgradientTerms = subgradient.clone();
            price = subgradient.clone();
            priceTerms = subgradient.clone();
        }
    }

    Residuals(State state, Engine engine, double tolerance, Workers workers) {
        this.state = state;
        this.engine = engine;
        this.tolerance = tolerance;
        this.workers = workers;
        yardsticks = state.plan.yardsticks();
        columns = engine.overBlocks(update -> update.ask(Columns::new));

        double[][] rows = Stripes.zeros(workers, 2, state.pull.length);
        residual = rows[0];
        terms = rows[1];
        primal = new Gauge(tolerance);
        dual = primal;
    }

    /** Takes both residuals in one pass over the blocks, while each one's map is in the cache. */
    void measureBoth() {
        if (primalAt != state.iteration && dualAt != state.iteration) {
            measureColumns(true);
            measureRows();
        }
    }

    /** Ax + By - c, row by row. */
    public Gauge primal() {
        if (primalAt != state.iteration) {
            engine.forEachBlock(this::weighRows);
            measureRows();
        }
        return primal;
    }

    /** A block's rows serve both tests: they hold its multiplier, and then the sizes of its terms. */
    private void weighRows(BlockUpdate update) {
        update.ask(solver -> {
            Magnitudes.ofRows(solver.map(), update.variables(), columns.get(update.index()).multiplier);
            return update;
        });
    }

    private void measureRows() {
        Gauge[] parts = new Gauge[state.plan.rowSums().stripeCount()];
        engine.halfSteps()
                .measure(
                        block -> columns.get(block).multiplier,
                        residual,
                        terms,
                        (k, from, to) -> parts[k] = gaugeRows(from, to));
        primal = Gauge.join(Arrays.asList(parts));
        primalAt = state.iteration;
    }

    private Gauge gaugeRows(int from, int to) {
        Gauge gauge = new Gauge(tolerance);
        double[] multiplier = state.next.multiplier();
        double[] floors = yardsticks.rowFloors();
        double[] scales = yardsticks.rowScales();
        for (int i = from; i < to; i++) {
            double scale = state.plan.scale(i);
            double inverse = 1 / scale;
            gauge.add(residual[i] * inverse, terms[i] * inverse, floors[i], scales[i], scale * multiplier[i]);
        }
        return gauge;
    }

    /** Each block's subgradient less A' lambda, column by column. */
    public Gauge dual() {
        if (dualAt != state.iteration) {
            measureColumns(false);
        }
        return dual;
    }

    private void measureColumns(boolean weighing) {
        dual = Gauge.join(engine.overRuns(run -> {
            List<Gauge> gauges = new ArrayList<>(run.size());
            for (BlockUpdate update : run) {
                gauges.add(update.ask(solver -> gaugeColumns(update, solver)));
                if (weighing) {
                    weighRows(update);
                }
            }
            return Gauge.join(gauges);
        }));
        dualAt = state.iteration;
    }

    private Gauge gaugeColumns(BlockUpdate update, BlockSolver solver) {
        Columns block = columns.get(update.index());
        solver.rows().gather(state.next.multiplier(), block.multiplier);
        solver.map().applyTranspose(block.multiplier, block.price);
        Magnitudes.ofColumns(solver.map(), block.multiplier, block.priceTerms);
        update.subgradient(block.subgradient, block.subgradientTerms);
        double[] x = update.variables();
        double[] floors = yardsticks.columnFloors(update.index());
        double[] scales = yardsticks.columnScales(update.index());
        Gauge[] parts = new Gauge[Stripes.count(x.length, Stripes.WORK)];
        workers.forEach(parts.length, k -> {
            Gauge gauge = new Gauge(tolerance);
            int from = k * Stripes.WORK;
            for (int j = from, to = from + Math.min(Stripes.WORK, x.length - from); j < to; j++) {
                double size = block.subgradientTerms[j] + block.priceTerms[j];
                gauge.add(block.subgradient[j] - block.price[j], size, floors[j], scales[j], x[j]);
            }
            parts[k] = gauge;
        });
        return parts.length == 1 ? parts[0] : Gauge.join(Arrays.asList(parts));
    }

    /**
     * The blocks' share of the duality gap, from the dual function itself wherever that is finite within {@code reach},
     * in scaled units, of the point.
     */
    double dualGap(double reach) {
        dual();
        return engine.sumOverBlocks(update -> update.ask(solver -> {
            Columns block = columns.get(update.index());
            double[] scales = yardsticks.columnScales(update.index());
            return new FenchelGap(update.variables(), block.subgradient, block.price, scales, reach)
                    .of(solver.function());
        }));
    }

    /** 1 if only the primal residual keeps the point from being solved, -1 if only the dual one, and 0 if both. */
    public int lagging() {
        if (primal().fails() || dual().fails()) {
            return (primal().fails() ? 1 : 0) - (dual().fails() ? 1 : 0);
        }
        return primal().gap() > LEAD * dual().gap() ? 1 : dual().gap() > LEAD * primal().gap() ? -1 : 0;
    }

    /** The scaled Ax + By - c. Not to be changed. */
    double[] scaledResidual() {
        primal();
        return residual;
    }

    /** The size of each row's terms, on the same scale. Not to be changed. */
    double[] scaledTerms() {
        primal();
        return terms;
    }
}
