package io.gsadmm.spark;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.engine.Batch;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.engine.SerialScheduler;
import io.gsadmm.internal.solve.Solve;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;

/**
 * Runs the engine on the calling thread, for a problem whose x-group is the given shards. That group's subproblems go
 * out as one Spark job. Closing it releases the shards.
 */
final class ClusterSolver implements Solver, Scheduler {
    private final Scheduler driver =
            new SerialScheduler(Backends.of(Backend.AUTO).id());
    private final RemoteShards shards;

    ClusterSolver(RemoteShards shards) {
        this.shards = shards;
    }

    @Override
    public Result solve(Problem problem, Settings settings) {
        return Solve.solve(problem, settings, this);
    }

    @Override
    public void runGroup(List<Batch> batches) {
        List<BlockUpdate> remote = batches.stream()
                .flatMap(batch -> batch.updates().stream())
                .filter(update -> update.index() < shards.count())
                .toList();
        if (!remote.isEmpty()) {
            for (BlockUpdate update : remote) {
                update.announce((target, weight, x) -> shards.expect(update.index(), target, weight, x));
            }
            shards.solveAll();
        }
        driver.runGroup(batches);
    }

    @Override
    public int threads() {
        return driver.threads();
    }

    @Override
    public Backend backend() {
        return driver.backend();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        driver.forEach(count, task);
    }

    @Override
    public Queue<Object> newPool() {
        return driver.newPool();
    }

    @Override
    public <T> Queue<T> newMailbox(int capacity) {
        return driver.newMailbox(capacity);
    }

    @Override
    public void close() {
        shards.close();
    }
}
