package io.gsadmm.model.rpca;

import io.gsadmm.Iterate;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.internal.hooks.PacingRule;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Sweeps the penalty up and down, and asks for a bound at each turn. A high penalty settles L and S, even down to the
 * rounding of the data, and a low one settles the multiplier. No one value does both, but each keeps what the other has
 * gained. After a bounded number of cycles the penalty stays fixed, so the paper's theorem applies from there on.
 */
final class PenaltyCycles implements PacingRule {
    private static final int MOST_CYCLES = 40;

    /** The lowest penalty, as a share of the usual one. */
    private static final double FLOOR = 0.4;

    /** A cold start climbs to the floor from here, so that L takes its strong directions before any outliers. */
    private static final double FIRST = 2;

    private static final double CLIMB = 1.4;

    private static final double CEILING = 1e12;

    /** The factor by which an iteration changes the penalty, in the first cycles. */
    private static final double RATE = 1.18;

    /** Later cycles are slower, as the errors that are left take longer to settle. */
    private static final double BRISK_CYCLES = 4;

    /** The rise while the residual stands still: the data then have no structure at the present scale. */
    private static final double FAST_RISE = 2;

    private static final double STILL = 0.97;
    private static final int LONGEST_FALL = 35;

    /** The first rise ends at this share of the objective in the residual, and each later one so much deeper. */
    private static final double FIRST_DEPTH = 1e-3;

    private static final double DEEPER = 0.05;

    /** That share overstates the error, so the brisk cycles stop at this many tolerances. */
    private static final double DEEPEST = 4;

    /**
     * The penalty rests on its floor while the residual halves within so many iterations. An easy problem ends there.
     */
    private static final int REST = 4;

    /**
     * Long half-steps cancel the errors that suit a passing penalty, and short ones damp all errors at a steady one.
     */
    private static final double LONG_STEP = 0.9;

    private static final double SHORT_STEP = 0.6;

    private static final int CHECK_INTERVAL = 50;

    private enum Stage {
        START,
        RISING,
        FALLING,
        RESTING,
        FIXED
    }

    private final PursuitCertificate certificate;
    private final Function<Iterate, List<DoubleBuffer>> blocks;
    private final double tolerance;
    private final double floor;
    private final double weight;
    private final boolean setsSteps;
    private Stage stage;
    private double beta;
    private double fall;
    private double depth = FIRST_DEPTH;
    private double mark = Double.POSITIVE_INFINITY;
    private int since;
    private int cycles;

    /** A residual of norm 1 adds about {@code weight} to the objective, which is at least about 1. */
    PenaltyCycles(
            PursuitCertificate certificate,
            Function<Iterate, List<DoubleBuffer>> blocks,
            double usual,
            double weight,
            boolean setsSteps,
            Settings settings) {
        this.setsSteps = setsSteps;
        this.certificate = certificate;
        this.blocks = blocks;
        this.weight = Math.max(1, weight);
        tolerance = settings.tolerance();
        floor = FLOOR * usual;
        stage = settings.warmStart().isPresent() ? Stage.START : Stage.RESTING;
    }

    /** The penalty to start from cold. */
    double first() {
        return Math.min(floor, FIRST);
    }

    @Override
    public double nextBeta() {
        return beta;
    }

    @Override
    public OptionalDouble nextStepSize() {
        boolean steady = stage == Stage.RESTING || stage == Stage.FIXED;
        return setsSteps ? OptionalDouble.of(steady ? SHORT_STEP : LONG_STEP) : OptionalDouble.empty();
    }

    @Override
    public Optional<Status> check(Iterate iterate) {
        beta = iterate.beta();
        since++;
        switch (stage) {
            case START -> start(iterate);
            case RISING -> rise(iterate);
            case FALLING -> fall();
            case RESTING -> rest(iterate);
            case FIXED -> {
                if (since % CHECK_INTERVAL == 0) {
                    examine(iterate);
                }
            }
        }
        return certificate.best().error() <= tolerance ? Optional.of(Status.SOLVED) : Optional.empty();
    }

    private void enter(Stage next) {
        stage = next;
        since = 0;
        mark = Double.POSITIVE_INFINITY;
    }

    /** A warm start may be the answer already. If it is not, its penalty may be far too high. */
    private void start(Iterate iterate) {
        examine(iterate);
        beta = floor;
        enter(Stage.RESTING);
    }

    private void rise(Iterate iterate) {
        double residual = iterate.primalResidual();
        double slowness = Math.max(1, (cycles + 1) / BRISK_CYCLES);
        double rate = Math.pow(RATE, 1 / slowness);
        double deepest = Math.min(DEEPEST, weight) * tolerance / Math.max(1, cycles + 1 - BRISK_CYCLES);
        if (weight * residual > Math.max(depth, deepest) && beta < CEILING * floor) {
            beta *= residual > STILL * mark && residual < mark / STILL ? FAST_RISE : rate;
            mark = residual;
            return;
        }
        certificate.offerPoint(blocks.apply(iterate));
        depth *= DEEPER;
        fall = Math.max(rate, Math.pow(beta / floor, 1 / (LONGEST_FALL * slowness)));
        if (++cycles < MOST_CYCLES) {
            enter(Stage.FALLING);
        } else {
            beta = Math.sqrt(beta * floor);
            enter(Stage.FIXED);
        }
    }

    private void fall() {
        beta = Math.max(floor, beta / fall);
        if (beta == floor) {
            enter(Stage.RESTING);
        }
    }

    private void rest(Iterate iterate) {
        if (beta < floor) {
            beta = Math.min(floor, CLIMB * beta);
            since = 0;
        } else if (since % REST == 1) {
            double residual = Math.max(iterate.dualResidual(), cycles == 0 ? weight * iterate.primalResidual() : 0);
            if (!(residual < mark / 2 && residual > tolerance / 2)) {
                examine(iterate);
                depth = Math.min(
                        depth, cycles == 0 ? DEEPER * certificate.best().error() : depth);
                enter(Stage.RISING);
            } else {
                mark = residual;
            }
        }
    }

    private void examine(Iterate iterate) {
        certificate.offerMultiplier(iterate.multiplier());
        if (iterate.primalResidual() <= Math.max(tolerance, certificate.best().residual())) {
            certificate.offerPoint(blocks.apply(iterate));
        }
    }
}
