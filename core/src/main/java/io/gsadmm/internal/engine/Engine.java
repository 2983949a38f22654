package io.gsadmm.internal.engine;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.Timings.Phase;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.dense.NumericalException;
import io.gsadmm.internal.setup.Parameters;
import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.work.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One solve by GS-ADMM. {@link #iterate} and {@link #step} are the only iteration in the project. */
public final class Engine {
    private final Scheduler scheduler;
    private final Clock clock;
    private final State state;
    private final List<BlockUpdate> updates = new ArrayList<>();
    private final Group xGroup;
    private final Group yGroup;
    private final HalfSteps halfSteps;
    private final PenaltyPolicy penalty;
    private final Accelerator accelerator;
    private final LiveIterate iterate;
    private final Monitor monitor;
    private final Optional<ErgodicAverage> average;

    private Engine(Problem problem, Settings settings, Scheduler scheduler, SolveContext context) {
        this.scheduler = scheduler;
        clock = new Clock(problem.blocks().size(), scheduler);
        Plan plan = Plan.of(problem, settings, context);
        state = new State(plan, new Parameters(plan, settings));
        settings.warmStart().ifPresent(state::load);
        for (int i = 0; i < problem.blocks().size(); i++) {
            updates.add(new BlockUpdate(i, state, scheduler, clock.mailbox()));
        }
        xGroup = new Group(updates.subList(0, problem.p()), scheduler, clock);
        yGroup = new Group(updates.subList(problem.p(), updates.size()), scheduler, clock);
        halfSteps = new HalfSteps(state, scheduler);
        accelerator = settings.acceleration() ? new Anderson(state, scheduler) : Accelerator.NONE;
        iterate = new LiveIterate(state, updates, halfSteps, clock, scheduler);
        penalty = settings.adaptivePenalty() ? adaptivePenalty(settings, iterate) : fixed -> fixed.beta;
        StoppingRule rule = settings.stoppingRule().orElseGet(() -> new ResidualRule(state, iterate, settings));
        monitor = new Monitor(settings, rule, scheduler);
        average = settings.ergodicAverage() ? Optional.of(new ErgodicAverage(state, iterate)) : Optional.empty();
        clock.lap(Phase.SETUP);
    }

    /** A model scales its own data and brings its own certificate, and its cheaper policy needs no residuals. */
    private PenaltyPolicy adaptivePenalty(Settings settings, LiveIterate live) {
        boolean model = !settings.scaling() && settings.stoppingRule().isPresent();
        return model ? new MovementPenalty(state, scheduler) : new BalancedPenalty(state, live, scheduler);
    }

    public static Result solve(Problem problem, Settings settings, Scheduler scheduler) {
        try (Resources resources = new Resources(scheduler, scheduler::newPool)) {
            Engine engine = new Engine(problem, settings, scheduler, resources);
            return engine.result(engine.iterate());
        }
    }

    private Status iterate() {
        while (true) {
            state.iteration++;
            if (!step() && !(accelerator.retreat(state) && step())) {
                return Status.NUMERICAL_FAILURE;
            }
            average.ifPresent(ErgodicAverage::add);
            Optional<Status> status = monitor.check(iterate);
            clock.lap(Phase.CHECKS);
            if (status.isPresent()) {
                return status.get();
            }
            double beta = state.plain ? state.beta : penalty.nextBeta(state);
            (state.plain ? Accelerator.NONE : accelerator).advance(state);
            if (state.plain || beta != state.beta) {
                state.beta = beta;
                accelerator.reset();
            }
            clock.lap(Phase.ACCELERATION);
        }
    }

    /** The paper's iteration, from the current point to the next. Returns false if that point is not finite. */
    private boolean step() {
        try {
            halfSteps.prepare();
            clock.lap(Phase.HALF_STEPS);
            xGroup.update();
            clock.lap(Phase.X_GROUP);
            halfSteps.first();
            average.ifPresent(ErgodicAverage::predict);
            clock.lap(Phase.HALF_STEPS);
            yGroup.update();
            clock.lap(Phase.Y_GROUP);
            halfSteps.second();
            clock.lap(Phase.HALF_STEPS);
            return Double.isFinite(halfSteps.residualNorm());
        } catch (NumericalException e) {
            return false;
        }
    }

    private Result result(Status status) {
        boolean failed = status == Status.NUMERICAL_FAILURE;
        if (failed) {
            state.next.swap(state.current);
        }
        List<double[]> blocks = updates.stream()
                .map(update -> finite(update.variables(), failed))
                .toList();
        double[] multiplier = finite(state.plan.unscaleMultiplier(state.next.multiplier()), failed);
        WarmStart point = WarmStart.of(blocks, multiplier).withBeta(state.beta);
        double objective = failed ? Double.NaN : iterate.objective();
        double primal = failed ? Double.NaN : iterate.primalResidual();
        double dual = failed ? Double.NaN : iterate.dualResidual();
        clock.lap(Phase.CHECKS);
        List<String> names =
                state.plan.problem().blocks().stream().map(Block::name).toList();
        return new SolveResult(
                status,
                objective,
                state.iteration,
                primal,
                dual,
                names,
                point,
                average.flatMap(ErgodicAverage::point),
                clock,
                clock.elapsed(),
                scheduler.threads(),
                scheduler.backend());
    }

    /** After a failure, a block that keeps its variables outside its state may have lost them; they become 0. */
    private static double[] finite(double[] values, boolean failed) {
        return failed
                ? Arrays.stream(values)
                        .map(value -> Double.isFinite(value) ? value : 0)
                        .toArray()
                : values;
    }
}
