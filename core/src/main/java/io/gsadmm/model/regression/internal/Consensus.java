package io.gsadmm.model.regression.internal;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.internal.Bounds;
import io.gsadmm.model.internal.GapRule;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * GS-ADMM on some shards, and its finish. Each shard is an x-block, the penalty is the y-block w, and the constraint is
 * x_k - w = 0 for every k.
 */
public final class Consensus {
    /** After a finish that fails, the iteration goes on for at least this long, and twice as long each time. */
    private static final int FIRST_WAIT = 16;

    private final Shards shards;
    private final Penalty penalty;
    private final Tally tally;
    private final int size;
    private @Nullable Assessment examined;

    /**
     * Where a solve ended.
     *
     * @param state from which it can go on
     */
    record End(Status status, Assessment point, WarmStart state) {}

    Consensus(Shards shards, Penalty penalty, Tally tally) {
        this.shards = shards;
        this.penalty = penalty;
        this.tally = tally;
        size = penalty.variables();
    }

    /** Without a penalty there would be no duality gap to stop on. */
    public static double requireAlpha(double alpha) {
        return Require.positive("alpha", alpha);
    }

    public static double requireL1Ratio(double l1Ratio) {
        Require.that(l1Ratio >= 0 && l1Ratio <= 1, "l1Ratio must be from 0 to 1, but is %s", l1Ratio);
        return l1Ratio;
    }

    /**
     * Fits all features at once.
     *
     * @param began the reading of {@link System#nanoTime} from which the time counts
     */
    public static Estimate fit(Shards shards, Penalty penalty, Solver solver, Settings settings, long began) {
        Tally tally = new Tally(settings, began);
        WarmStart start = Starts.of(settings, penalty.units(), shards.count());
        End end = new Consensus(shards, penalty, tally).solve(solver, start, settings.tolerance());
        WarmStart state = end.state();
        return new Estimate(end.status(), end.point(), () -> state, penalty.units(), tally, solver);
    }

    /** Solves to a relative gap. The tally must allow a step. */
    End solve(Solver solver, WarmStart start, double tolerance) {
        Problem problem = problem();
        WarmStart state = start;
        @Nullable Assessment finished = null;
        for (int wait = 0; ; wait = Math.max(FIRST_WAIT, 2 * wait)) {
            Result result = tally.run(solver, problem, state, rule(state, tolerance, wait));
            state = result.warmStart();
            double beta = state.beta().orElseThrow();
            Assessment point = examine(result.block(shards.count()));
            if (point.relativeGap() <= tolerance) {
                return new End(Status.SOLVED, point, state);
            }
            boolean failed = result.status() == Status.NUMERICAL_FAILURE;
            if (tally.settings().finish() && (failed || result.status() == Status.SOLVED)) {
                finished = new NewtonFinish(shards, penalty, tally).run(better(point, finished), tolerance, beta);
                if (finished.relativeGap() <= tolerance) {
                    return new End(Status.SOLVED, finished, finished.asStart(beta));
                }
            }
            Optional<Status> stop = result.status() == Status.SOLVED ? tally.stopped() : Optional.of(result.status());
            if (stop.isPresent()) {
                Assessment best = better(point, finished);
                return new End(stop.get(), best, best.equals(point) ? state : best.asStart(beta));
            }
        }
    }

    private static Assessment better(Assessment point, @Nullable Assessment other) {
        return other != null && other.objective() < point.objective() ? other : point;
    }

    /** Ends a run as solved on a small gap, and also to hand over to the finish. */
    private StoppingRule rule(WarmStart start, double tolerance, int wait) {
        int last = shards.count();
        GapRule gap = new GapRule(
                iterate -> {
                    double[] w = new double[size];
                    iterate.block(last).get(w);
                    return new Bounds(examine(w).relativeGap(), 0, false);
                },
                tolerance);
        if (!tally.settings().finish()) {
            return gap;
        }
        Settling settling = new Settling(shards, start.block(last), wait);
        return iterate -> settling.isDue(iterate.iteration(), iterate.block(last))
                ? Optional.of(Status.SOLVED)
                : gap.check(iterate);
    }

    private Assessment examine(double[] w) {
        if (examined == null || !Arrays.equals(w, examined.w())) {
            examined = Assessment.of(shards, penalty, w);
        }
        return examined;
    }

    private Problem problem() {
        int count = shards.count();
        LinearMap copies = LinearMap.stackedIdentity(size, count);
        Problem.Builder builder = Problem.builder(copies.rows());
        for (int k = 0; k < count; k++) {
            builder.x(Block.of(shards.block(k), LinearMap.identity(size))
                    .named("shard " + (k + 1))
                    .atRow(k * size));
        }
        return builder.y(Block.of(penalty, copies.negate()).named("coefficients"))
                .build();
    }
}
