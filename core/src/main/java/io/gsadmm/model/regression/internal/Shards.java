package io.gsadmm.model.regression.internal;

import io.gsadmm.Subproblem;

/** All the data of one fit, in this process or elsewhere. */
public interface Shards {
    /** The number of shards, none of them empty. */
    int count();

    /** The block of one shard, under the identity: {@link Shard#step}. The fit does not use its value. */
    Subproblem block(int shard);

    /** The evidence of all shards, merged in their order. It is never asked for while a block is being solved. */
    Evidence evidence(double[] w);
}
