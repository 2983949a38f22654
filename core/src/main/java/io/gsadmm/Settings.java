package io.gsadmm;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.arguments.StepRegions;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method checks its argument and returns a changed copy. */
public final class Settings {
    private final Values values;

    private Settings(Values values) {
        this.values = values;
    }

    /** {@return automatic parameters, with scaling, an adaptive penalty, acceleration and a finish} */
    public static Settings defaults() {
        return new Settings(new Values());
    }

    /**
     * Gives exactly the paper's iteration: no scaling, a fixed penalty, no acceleration and no finish.
     *
     * @param beta the penalty
     * @param tau the step size of the first half-step
     * @param s the step size of the second half-step
     * @param sigma1 the proximal weight of the x-group
     * @param sigma2 the proximal weight of the y-group
     * @return the settings
     */
    public static Settings paper(double beta, double tau, double s, double sigma1, double sigma2) {
        return defaults()
                .withBeta(beta)
                .withStepSizes(tau, s)
                .withSigmas(sigma1, sigma2)
                .withScaling(false)
                .withAdaptivePenalty(false)
                .withAcceleration(false)
                .withFinish(false);
    }

    /**
     * Sets the accuracy at which a solve counts as solved.
     *
     * @param tolerance a positive number, by default 1e-6
     * @return the changed copy
     */
    public Settings withTolerance(double tolerance) {
        return change(v -> v.tolerance = Require.positive("tolerance", tolerance));
    }

    /**
     * Limits the number of iterations.
     *
     * @param maxIterations at least 1, by default 100,000
     * @return the changed copy
     */
    public Settings withMaxIterations(int maxIterations) {
        return change(v -> v.maxIterations = Require.atLeast("maxIterations", maxIterations, 1));
    }

    /**
     * Limits the time. The clock is read after each iteration.
     *
     * @param timeLimit a positive time; by default there is no limit
     * @return the changed copy
     */
    public Settings withTimeLimit(Duration timeLimit) {
        Require.that(timeLimit.compareTo(Duration.ZERO) > 0, "timeLimit must be positive, but is %s", timeLimit);
        return change(v -> v.timeLimit = timeLimit);
    }

    /**
     * Sets the penalty, or its first value if it is adaptive. With scaling on, it applies to the scaled problem.
     *
     * @param beta a positive number
     * @return the changed copy
     */
    public Settings withBeta(double beta) {
        return change(v -> v.beta = OptionalDouble.of(Require.positive("beta", beta)));
    }

    /**
     * Sets the step sizes of the multiplier's half-steps.
     *
     * @param tau the step after the x-group
     * @param s the step after the y-group
     * @return the changed copy
     * @throws IllegalArgumentException outside the paper's region G, naming the inequality that fails
     */
    public Settings withStepSizes(double tau, double s) {
        StepRegions.requireG(tau, s);
        return change(v -> {
            v.tau = OptionalDouble.of(tau);
            v.s = OptionalDouble.of(s);
        });
    }

    /**
     * Sets the proximal weights. The solve checks them against the problem: if at most k blocks of a group share a row,
     * its sigma must exceed k - 1, or may be 0 when k = 1.
     *
     * @param sigma1 the weight of the x-group
     * @param sigma2 the weight of the y-group
     * @return the changed copy
     */
    public Settings withSigmas(double sigma1, double sigma2) {
        return change(v -> {
            v.sigma1 = OptionalDouble.of(Require.nonNegative("sigma1", sigma1));
            v.sigma2 = OptionalDouble.of(Require.nonNegative("sigma2", sigma2));
        });
    }

    /**
     * Switches the equilibration of rows and variables.
     *
     * @param scaling by default true
     * @return the changed copy
     */
    public Settings withScaling(boolean scaling) {
        return change(v -> v.scaling = scaling);
    }

    /**
     * Switches the adaptation of beta, which changes it a bounded number of times.
     *
     * @param adaptivePenalty by default true
     * @return the changed copy
     */
    public Settings withAdaptivePenalty(boolean adaptivePenalty) {
        return change(v -> v.adaptivePenalty = adaptivePenalty);
    }

    /**
     * Chooses how an adaptive penalty moves. The ready-made models choose their own.
     *
     * @param penaltyRule by default {@link PenaltyRule#BALANCED}
     * @return the changed copy
     */
    public Settings withPenaltyRule(PenaltyRule penaltyRule) {
        return change(v -> v.penaltyRule = Objects.requireNonNull(penaltyRule));
    }

    /**
     * Switches safeguarded Anderson acceleration, and with it a model's use of inexact subproblems.
     *
     * @param acceleration by default true
     * @return the changed copy
     */
    public Settings withAcceleration(boolean acceleration) {
        return change(v -> v.acceleration = acceleration);
    }

    /**
     * Switches the finish: interior-point steps from a slow iterate, where every function is piecewise linear or
     * quadratic, and Newton steps on the support in the graphical and regression models. A solve with a stopping rule
     * of your own, or an ergodic average, has none.
     *
     * @param finish by default true
     * @return the changed copy
     */
    public Settings withFinish(boolean finish) {
        return change(v -> v.finish = finish);
    }

    /**
     * Asks for {@link Result#ergodicAverage()}. The paper's O(1/t) bound on it holds for the paper's iteration.
     *
     * @param ergodicAverage by default false
     * @return the changed copy
     */
    public Settings withErgodicAverage(boolean ergodicAverage) {
        return change(v -> v.ergodicAverage = ergodicAverage);
    }

    /**
     * Sets the starting point.
     *
     * @param warmStart a point of the problem's shape, usually {@link Outcome#warmStart()} of an earlier solve
     * @return the changed copy
     */
    public Settings withWarmStart(WarmStart warmStart) {
        return change(v -> v.warmStart = Objects.requireNonNull(warmStart));
    }

    /**
     * Sets the listener.
     *
     * @param listener hears of each iteration, and may cancel
     * @return the changed copy
     */
    public Settings withListener(ProgressListener listener) {
        return change(v -> v.listener = Objects.requireNonNull(listener));
    }

    /**
     * Replaces the test on residuals. A model that has a certificate of its own ignores this.
     *
     * @param stoppingRule decides when the solve is done
     * @return the changed copy
     */
    public Settings withStoppingRule(StoppingRule stoppingRule) {
        return change(v -> v.stoppingRule = Objects.requireNonNull(stoppingRule));
    }

    /** {@return the tolerance} */
    public double tolerance() {
        return values.tolerance;
    }

    /** {@return the iteration limit} */
    public int maxIterations() {
        return values.maxIterations;
    }

    /** {@return the time limit, if any} */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** {@return the penalty, or empty if it is automatic} */
    public OptionalDouble beta() {
        return values.beta;
    }

    /** {@return the first step size, or empty if it is automatic} */
    public OptionalDouble tau() {
        return values.tau;
    }

    /** {@return the second step size, or empty if it is automatic} */
    public OptionalDouble s() {
        return values.s;
    }

    /** {@return the x-group's proximal weight, or empty if it is automatic} */
    public OptionalDouble sigma1() {
        return values.sigma1;
    }

    /** {@return the y-group's proximal weight, or empty if it is automatic} */
    public OptionalDouble sigma2() {
        return values.sigma2;
    }

    /** {@return whether the problem is scaled} */
    public boolean scaling() {
        return values.scaling;
    }

    /** {@return whether beta adapts} */
    public boolean adaptivePenalty() {
        return values.adaptivePenalty;
    }

    /** {@return how an adaptive penalty moves} */
    public PenaltyRule penaltyRule() {
        return values.penaltyRule;
    }

    /** {@return whether the iteration is accelerated} */
    public boolean acceleration() {
        return values.acceleration;
    }

    /** {@return whether a slow solve may be finished by second-order steps} */
    public boolean finish() {
        return values.finish;
    }

    /** {@return whether the ergodic average is kept} */
    public boolean ergodicAverage() {
        return values.ergodicAverage;
    }

    /** {@return the starting point, if any} */
    public Optional<WarmStart> warmStart() {
        return Optional.ofNullable(values.warmStart);
    }

    /** {@return the listener, if any} */
    public Optional<ProgressListener> listener() {
        return Optional.ofNullable(values.listener);
    }

    /** {@return the stopping rule, or empty for the test on residuals} */
    public Optional<StoppingRule> stoppingRule() {
        return Optional.ofNullable(values.stoppingRule);
    }

    private Settings change(Consumer<Values> edit) {
        Values copy = values.copy();
        edit.accept(copy);
        return new Settings(copy);
    }

    /** Never written once it is in the final field, which publishes it safely. */
    private static final class Values implements Cloneable {
        double tolerance = 1e-6;
        int maxIterations = 100_000;
        OptionalDouble beta = OptionalDouble.empty();
        OptionalDouble tau = OptionalDouble.empty();
        OptionalDouble s = OptionalDouble.empty();
        OptionalDouble sigma1 = OptionalDouble.empty();
        OptionalDouble sigma2 = OptionalDouble.empty();
        PenaltyRule penaltyRule = PenaltyRule.BALANCED;
        boolean scaling = true;
        boolean adaptivePenalty = true;
        boolean acceleration = true;
        boolean finish = true;
        boolean ergodicAverage;

        @Nullable
        Duration timeLimit;

        @Nullable
        WarmStart warmStart;

        @Nullable
        ProgressListener listener;

        @Nullable
        StoppingRule stoppingRule;

        Values copy() {
            try {
                return (Values) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }
}
