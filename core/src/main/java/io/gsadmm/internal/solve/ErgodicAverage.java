package io.gsadmm.internal.solve;

import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import java.util.List;
import java.util.Optional;

/**
 * The paper's w_t: the mean of (x^{k+1}, y^{k+1}, lambda^k - beta (A x^{k+1} + B y^k - c)) over k = 1, ..., t. That
 * leaves out the first iteration, k = 0, unless it is the only one.
 */
final class ErgodicAverage {
    private final State state;

    private final double[] predicted;
    private final double[] multiplier;
    private final List<double[]> blocks;
    private boolean empty = true;

    ErgodicAverage(State state) {
        this.state = state;

        predicted = new double[state.pull.length];
        multiplier = new double[state.pull.length];
        blocks = state.plan.problem().blocks().stream()
                .map(block -> new double[block.size()])
                .toList();
    }

    /** Notes the multiplier's term after the first half-step, whose pull holds the residual. */
    Runnable watch(Engine.Line line, Runnable work) {
        return line != Engine.Line.FIRST_HALF_STEP
                ? work
                : () -> {
                    work.run();
                    predict();
                };
    }

    private void predict() {
        double[] before = state.current.multiplier();
        double[] half = state.next.multiplier();
        for (int i = 0; i < predicted.length; i++) {
            predicted[i] = (before[i] - half[i]) - state.beta * state.pull[i];
        }
    }

    /** Takes in the iteration that has just ended. */
    void add(Engine engine) {
        double weight = 1.0 / Math.max(1, state.iteration - 1);
        blend(multiplier, predicted, weight);
        engine.overBlocks(update -> blend(blocks.get(update.index()), update.variables(), weight));
        empty = false;
    }

    private static double[] blend(double[] mean, double[] term, double weight) {
        for (int i = 0; i < mean.length; i++) {
            mean[i] = weight == 1 ? term[i] : mean[i] + weight * (term[i] - mean[i]);
        }
        return mean;
    }

    Optional<WarmStart> point() {
        boolean usable = !empty && Double.isFinite(Vectors.sum(multiplier));
        return usable ? Optional.of(WarmStart.of(blocks, state.plan.unscaleMultiplier(multiplier))) : Optional.empty();
    }
}
