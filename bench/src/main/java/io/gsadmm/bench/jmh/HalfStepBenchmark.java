package io.gsadmm.bench.jmh;

import io.gsadmm.Block;
import io.gsadmm.Iterate;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import io.gsadmm.bench.trace.WatchingScheduler;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Batch;
import io.gsadmm.internal.solve.Solve;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.linear.LinearMap;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The first half-step of the multiplier, where every block touches every row: the engine's own tasks, each of which
 * owns a stripe of rows, beside a version in which each block adds its image to one residual under a lock.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up.
public class HalfStepBenchmark extends Defaults {
    private static final double TAU = 0.9;

    @Param("16")
    public int blocks;

    @Param({"2048", "65536"})
    public int rows;

    private final Object lock = new Object();
    private final List<double[]> images = new ArrayList<>();
    private double[] before;
    private double[] residual;
    private double[] after;
    private int stripes;
    private IntConsumer stripe;
    private Iterate iterate;

    /** Runs one iteration of the engine, and keeps the round of tasks that follows the x-group. */
    @Setup
    public void capture(OnThreads on) {
        SplittableRandom random = new SplittableRandom(1);
        Problem.Builder builder = Problem.builder(rows);
        for (int i = 0; i < blocks; i++) {
            builder.x(Block.of(Functions.l1(0.1), LinearMap.identity(rows)));
            images.add(random.doubles(rows, -1, 1).toArray());
        }
        before = random.doubles(rows, -1, 1).toArray();
        residual = new double[rows];
        after = new double[rows];
        Settings settings = Settings.paper(1, TAU, 0.5, blocks, 1)
                .withWarmStart(WarmStart.of(images, before))
                .withStoppingRule(point -> {
                    iterate = point;
                    return Optional.of(Status.CANCELLED);
                });
        Solve.solve(builder.build(), settings, new Catcher(on));
        for (int i = 0; i < blocks; i++) {
            iterate.block(i).get(images.get(i));
        }
    }

    @Benchmark
    public Iterate lockFree(OnThreads on) {
        on.solver.forEach(stripes, stripe);
        return iterate;
    }

    @Benchmark
    public double[] locked(OnThreads on) {
        Arrays.fill(residual, 0);
        on.solver.forEach(blocks, block -> {
            synchronized (lock) {
                Vectors.addMultiple(1, images.get(block), residual, rows);
            }
        });
        Stripes.forEach(on.solver, rows, (from, to) -> {
            for (int i = from; i < to; i++) {
                after[i] = before[i] - TAU * residual[i];
                residual[i] -= after[i];
            }
        });
        return after;
    }

    @TearDown
    public void checkAnswer(OnThreads on) {
        DoubleBuffer engine = lockFree(on).multiplier();
        double[] locked = locked(on);
        for (int i = 0; i < rows; i++) {
            check(Math.abs(engine.get(i) - locked[i]) < 1e-12 * blocks, "the two versions differ in row " + i);
        }
    }

    private final class Catcher extends WatchingScheduler {
        private boolean armed;

        Catcher(OnThreads on) {
            super(on.solver.backend());
        }

        @Override
        public void runGroup(List<Batch> batches) {
            super.runGroup(batches);
            armed = stripes == 0;
        }

        @Override
        public void forEach(int count, IntConsumer task) {
            if (armed) {
                armed = false;
                stripes = count;
                stripe = task;
            }
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }
}
