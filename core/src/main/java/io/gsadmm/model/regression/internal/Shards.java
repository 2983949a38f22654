package io.gsadmm.model.regression.internal;

import io.gsadmm.Subproblem;
import java.util.List;

/** All the data of one fit, in this process or elsewhere. Only the blocks are used while blocks are being solved. */
public interface Shards {
    /** The number of shards, none of them empty. */
    int count();

    /** The block of one shard, under the identity: {@link Shard#step}. The fit does not use its value. */
    Subproblem block(int shard);

    /** The evidence of each shard. */
    List<Evidence> evidence(double[] w);

    /** The loss's second-order model at w, on at least these variables, which are in ascending order. */
    NewtonModel model(double[] w, int[] variables);

    /** About how many multiplications an iteration takes. */
    double work();

    /** The most variables that a {@link #model} may have. */
    default int largestModel() {
        return NewtonModel.LARGEST;
    }
}
