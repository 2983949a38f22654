package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.Iterate;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.hooks.FinishingRule;
import io.gsadmm.internal.hooks.PointParts;
import io.gsadmm.internal.tasks.Stripes;
import java.nio.DoubleBuffer;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Decides when a finish takes over from GS-ADMM: once the number of entries of S has settled, as it has in a warm
 * start. A finish that stalls hands back, and is asked again after twice as many iterations. After a few stalls it is
 * dropped, so the paper's theorem applies from there on.
 */
public final class Handover implements FinishingRule {
    /** The most by which the number of entries may change in an iteration, as a share of it. */
    private static final double SETTLED = 0.1;

    private static final int MOST_FAILURES = 3;

    private final StoppingRule certificate;
    private final Method method;
    private final int sparseBlock;
    private final int limit;
    private final boolean warm;
    private final Workers workers;
    private double entries = -1;
    private int due;
    private int iteration;
    private int failures;
    private boolean running;
    private boolean tried;

    /** A way to finish. */
    public interface Method {
        /** Starts from a GS-ADMM iterate, or declines. */
        boolean start(Iterate iterate);

        /** As {@link FinishingRule#step}. After it has returned nothing, it must be started again. */
        OptionalDouble step(PointParts parts);

        /** Whether it would improve a GS-ADMM iterate that the gap already allows. */
        default boolean wouldImprove(Iterate iterate) {
            return false;
        }

        /** Whether its next step would still improve an answer that the gap already allows. */
        default boolean insists() {
            return false;
        }
    }

    private Handover(StoppingRule certificate, Method method, int sparseBlock, Settings settings, Workers workers) {
        this.certificate = certificate;
        this.method = method;
        this.sparseBlock = sparseBlock;
        limit = settings.maxIterations();
        warm = settings.warmStart().isPresent();
        this.workers = workers;
    }

    /** The certificate with a finish, unless the settings rule that out. */
    public static StoppingRule of(
            StoppingRule certificate, Method method, int sparseBlock, Settings settings, Workers workers) {
        return settings.finish() && !settings.ergodicAverage()
                ? new Handover(certificate, method, sparseBlock, settings, workers)
                : certificate;
    }

    @Override
    public Optional<Status> check(Iterate iterate) {
        iteration = iterate.iteration();
        if (holds()) {
            return Optional.empty();
        }
        Optional<Status> verdict = certificate.check(iterate);
        boolean unfinished = verdict.equals(Optional.of(Status.SOLVED)) && !tried && method.wouldImprove(iterate);
        if (!running && (unfinished || (verdict.isEmpty() && iteration >= due - 1))) {
            double before = entries;
            entries = count(iterate.block(sparseBlock));
            boolean settled = (warm && iteration == 1) || Math.abs(entries - before) <= SETTLED * entries;
            if (unfinished || (iteration >= due && settled)) {
                running = method.start(iterate);
                tried |= running;
                due = iteration + 1 + iteration / 4;
            }
        }
        return unfinished && holds() ? Optional.empty() : verdict;
    }

    private boolean holds() {
        return running && method.insists() && iteration < limit;
    }

    private double count(DoubleBuffer s) {
        return Stripes.sum(workers, s.capacity(), (from, to) -> {
            int count = 0;
            for (int k = from; k < to; k++) {
                count += s.get(k) != 0 ? 1 : 0;
            }
            return count;
        });
    }

    @Override
    public OptionalDouble step(PointParts parts) {
        if (!running) {
            return OptionalDouble.empty();
        }
        OptionalDouble residual;
        try {
            residual = method.step(parts);
        } catch (NumericalException overflow) {
            residual = OptionalDouble.empty();
        }
        if (residual.isEmpty()) {
            running = false;
            due = ++failures < MOST_FAILURES ? 2 * iteration + 2 : Integer.MAX_VALUE;
        }
        return residual;
    }
}
