package io.gsadmm.internal.solve;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.Timings.Phase;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.HandedOver;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.engine.BlockTimes;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.finish.Finish;
import io.gsadmm.internal.finish.InteriorFinish;
import io.gsadmm.internal.finish.ModelFinish;
import io.gsadmm.internal.hooks.FinishingRule;
import io.gsadmm.internal.hooks.ModelRule;
import io.gsadmm.internal.setup.Parameters;
import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.stopping.LiveIterate;
import io.gsadmm.internal.stopping.Monitor;
import io.gsadmm.internal.stopping.ResidualRule;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.internal.tuning.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One solve. {@link #iterate} is the only loop in the project. */
public final class Solve {
    private final Scheduler scheduler;
    private final Clock clock;
    private final State state;
    private final Engine engine;

    private final LiveIterate iterate;
    private final Optional<ResidualRule> residualRule;
    private final Monitor monitor;
    private final Finish finish;
    private final boolean ownObjective;
    private final Optional<ErgodicAverage> average;

    private Solve(Problem problem, Settings settings, Workshop workshop) {
        scheduler = workshop.scheduler;
        BlockTimes times = new BlockTimes(problem.blocks().size());
        clock = new Clock(times);
        Plan plan = workshop.plan(problem, settings);
        state = new State(plan, new Parameters(plan, settings));
        ModelRule.find(settings, ModelRule.class)
                .ifPresentOrElse(
                        own -> own.start().accept(state.current::part),
                        () -> settings.warmStart().ifPresent(state::load));
        ownObjective = ModelRule.find(settings, ModelRule.class).isPresent();
        average = settings.ergodicAverage() ? Optional.of(new ErgodicAverage(state)) : Optional.empty();
        engine = new Engine(state, scheduler, times, this::watch);
        iterate = new LiveIterate(state, engine, settings.tolerance(), clock::elapsed, scheduler);

        residualRule = settings.stoppingRule().isPresent()
                ? Optional.empty()
                : Optional.of(new ResidualRule(state, engine, iterate, settings));
        monitor = new Monitor(settings, settings.stoppingRule().orElseGet(residualRule::orElseThrow), scheduler);
        finish = settings.finish() && average.isEmpty() ? finish(settings, workshop) : Finish.NONE;
    }

    private Finish finish(Settings settings, Workshop workshop) {
        Optional<FinishingRule> own = ModelRule.find(settings, FinishingRule.class);
        if (own.isPresent()) {
            return new ModelFinish(own.get(), state, iterate);
        }
        return residualRule
                .<Finish>map(rule -> new InteriorFinish(state, engine, rule, settings.tolerance(), workshop.orderings))
                .orElse(Finish.NONE);
    }

    private Runnable watch(Engine.Line line, Runnable work) {
        return clock.timed(line, average.map(mean -> mean.watch(line, work)).orElse(work));
    }

    public static Result solve(Problem problem, Settings settings, Scheduler scheduler) {
        try (Workshop workshop = new Workshop(scheduler)) {
            return solve(problem, settings, workshop);
        }
    }

    static Result solve(Problem problem, Settings settings, Workshop workshop) {
        Solve solve = new Solve(problem, settings, workshop);
        return solve.result(solve.iterate(settings));
    }

    /** The tuning is local, so that its history can be collected while the result is copied. */
    private Status iterate(Settings settings) {
        Tuning tuning = new Tuning(state, engine, iterate, settings, scheduler);
        clock.lap(Phase.SETUP);
        while (true) {
            state.iteration++;
            state.adopted = finish.step();
            if (state.adopted) {
                clock.lap(Phase.FINISH);
            } else if (!engine.tryStep() && !(tuning.retreat() && engine.tryStep())) {
                return Status.NUMERICAL_FAILURE;
            }
            average.ifPresent(mean -> mean.add(engine));
            Optional<Status> status = monitor.check(iterate);
            clock.lap(Phase.CHECKS);
            if (status.isPresent()) {
                return status.get();
            }
            tuning.advance();
            clock.lap(Phase.ACCELERATION);
        }
    }

    private Result result(Status status) {
        boolean failed = status == Status.NUMERICAL_FAILURE;
        if (failed) {
            state.next.swap(state.current);
        }
        double[][] parts = state.plan.parts(part -> finite(part, failed));
        int blocks = parts.length - 1;
        WarmStart point =
                WarmStart.of(new HandedOver(parts, blocks), parts[blocks]).withBeta(state.beta);
        double objective = failed || ownObjective ? Double.NaN : iterate.objective();
        double primal = failed ? Double.NaN : iterate.primalResidual();
        double dual = failed ? Double.NaN : iterate.dualResidual();
        clock.lap(Phase.CHECKS);
        List<String> names = engine.overBlocks(
                update -> state.plan.problem().blocks().get(update.index()).name());
        return new SolveResult(
                status,
                objective,
                state.iteration,
                finish.steps(),
                primal,
                dual,
                names,
                point,
                average.flatMap(ErgodicAverage::point),
                residualRule.flatMap(rule -> rule.divergence().certificate()),
                state.plan.warnings(),
                clock,
                clock.elapsed(),
                scheduler.threads(),
                scheduler.backend());
    }

    /** A block's variables, or after them the multiplier. The state is given away, but a solver may be used again. */
    private double[] take(int part) {
        if (part == engine.updates().size()) {
            return state.plan.unscaleMultiplier(state.next.multiplier());
        }
        double[] variables = engine.updates().get(part).variables();
        return variables == state.next.part(part) ? variables : variables.clone();
    }

    /** After a failure, a block that keeps its variables outside its state may have lost them; they become 0. */
    private double[] finite(int part, boolean failed) {
        double[] values = take(part);
        if (Double.isFinite(
                Stripes.sum(scheduler, values.length, (from, to) -> Vectors.dot(values, values, from, to)))) {
            return values;
        }
        return failed
                ? Arrays.stream(values)
                        .map(value -> Double.isFinite(value) ? value : 0)
                        .toArray()
                : Require.finite(part < engine.updates().size() ? "blocks[" + part + "]" : "multiplier", values);
    }
}
