package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of the data, with their share of the mean loss. Each method's result depends on its arguments alone, to the
 * bit, so a call may be repeated on a rebuilt shard; factorisations are only cached. For one thread at a time. It holds
 * no native memory.
 */
public final class Shard {
    private final RowLoss loss;
    private final Backend backend;
    private @Nullable ShardStep step;

    private Shard(RowLoss loss, Backend backend) {
        this.loss = loss;
        this.backend = backend;
    }

    /** Standardises a copy of the rows, of which there must be at least one. */
    static Shard of(Observations data, Standardisation units, Backend backend) {
        double[] y = Arrays.stream(data.response()).map(units::response).toArray();
        return new Shard(new RowLoss(data.features().standardise(units), y, data.weights(), units), backend);
    }

    /** Shares rows of weight 1 that are in the given units already, and takes all its memory at once. */
    public static Shard ofStandardised(double[][] rows, double[] y, Standardisation units, Backend backend) {
        Shard shard = new Shard(new RowLoss(new StandardDense(rows), y, Vectors.of(y.length, i -> 1), units), backend);
        shard.step = shard.newStep();
        return shard;
    }

    RowLoss loss() {
        return loss;
    }

    /** The shard that has only these variables. */
    Shard restrict(int[] variables) {
        return new Shard(loss.restrict(variables), backend);
    }

    /**
     * Minimises the share of the loss plus {@code (weight / 2) |x - target|^2}.
     *
     * @param memory what the previous step returned, or for the first the starting point or an empty array
     * @return the minimiser, followed by at most as many entries again that the next step wants back
     */
    public double[] step(double[] target, double weight, double[] memory) {
        if (step == null) {
            step = newStep();
        }
        return step.take(target, weight, memory);
    }

    private ShardStep newStep() {
        if (loss.rows() instanceof StandardDense dense) {
            return loss.units().logistic()
                    ? ShardStep.logistic(dense.rows(), loss, backend)
                    : ShardStep.squared(dense.rows(), loss, backend);
        }
        return new IterativeStep(loss);
    }

    /** This shard's part of the certificate for the consensus w. */
    public Evidence evidence(double[] w) {
        return loss.evidence(w);
    }

    /** This shard's part of the loss's Hessian at w, on some variables in ascending order. */
    public double[][] hessian(double[] w, int[] variables) {
        StandardRows rows = loss.rows();
        return (variables.length == rows.size() ? rows : rows.columns(variables)).gram(loss.curvatures(w), backend);
    }
}
