package io.gsadmm.internal.solve;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.engine.Scheduler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a plan, its resources and the last answer from one solve to the next. */
public final class Prepared implements PreparedProblem {
    private final Supplier<Scheduler> scheduler;
    private final List<Block> blocks;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Trend trend = new Trend();
    private Problem problem;
    private double[] c;
    private boolean changed;
    private boolean closed;
    private Settings settings;
    private @Nullable Workshop workshop;

    /** {@code scheduler} may refuse, once its solver is closed. */
    public Prepared(Problem problem, Settings settings, Supplier<Scheduler> scheduler) {
        this.problem = problem;
        this.settings = Objects.requireNonNull(settings);
        this.scheduler = scheduler;
        blocks = new ArrayList<>(problem.blocks());
        blocks.forEach(block -> numbers.put(block.name(), numbers.size()));
        c = problem.c();
    }

    @Override
    public Problem problem() {
        if (changed) {
            Problem.Builder builder = Problem.builder(c.length).c(c).constant(problem.constant());
            blocks.subList(0, problem.p()).forEach(builder::x);
            blocks.subList(problem.p(), blocks.size()).forEach(builder::y);
            problem = builder.build();
            changed = false;
        }
        return problem;
    }

    @Override
    public PreparedProblem setC(double... values) {
        c = Require.finite("c", Require.length("c", values.clone(), c.length));
        changed = true;
        return this;
    }

    @Override
    public PreparedProblem setFunction(int block, ConvexFunction function) {
        Require.that(
                block >= 0 && block < blocks.size(), "block must be from 0 to %d, but is %d", blocks.size() - 1, block);
        blocks.set(block, blocks.get(block).withFunction(function));
        trend.forget();
        changed = true;
        return this;
    }

    @Override
    public PreparedProblem setFunction(String block, ConvexFunction function) {
        Require.that(numbers.containsKey(block), "no block is named '%s'", block);
        return setFunction(numbers.getOrDefault(block, -1), function);
    }

    @Override
    public Result solve() {
        if (closed) {
            throw new IllegalStateException("the prepared problem is closed");
        }
        Scheduler open = scheduler.get();
        boolean sound = false;
        try {
            workshop = workshop == null ? new Workshop(open) : workshop;
            Settings start = settings.warmStart()
                    .flatMap(last -> trend.forecast(c, last))
                    .map(settings::withWarmStart)
                    .orElse(settings);
            Result result = Solve.solve(problem(), start, workshop);
            if (result.status() == Status.SOLVED) {
                trend.note(c, result.warmStart());
            } else {
                trend.forget();
            }
            sound = switch (result.status()) {
                case INFEASIBLE, UNBOUNDED, NUMERICAL_FAILURE -> false;
                default -> true;
            };
            if (sound) {
                WarmStart last = result.warmStart();
                settings = settings.withWarmStart(last);
                settings = settings.beta().isPresent()
                        ? settings.withBeta(last.beta().orElseThrow())
                        : settings;
            }
            return result;
        } finally {
            if (!sound) {
                release();
            }
        }
    }

    private void release() {
        Workshop used = workshop;
        workshop = null;
        if (used != null) {
            used.close();
        }
    }

    @Override
    public void close() {
        closed = true;
        release();
    }
}
