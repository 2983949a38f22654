package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.Settings;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.arguments.StepRegions;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The step sizes and each block's sigma: the user's, checked against the paper's conditions, or automatic ones. */
public final class Parameters {
    /** Keeps the sum of 1 / (1 + sigma) on each row strictly below 1. */
    public static final double MARGIN = 1.001;

    private final double[] sigmas;
    private final boolean proximal;
    private final double crowd;
    private final double tau;
    private final double s;
    private final double beta;

    public Parameters(Plan plan, Settings settings) {
        int p = plan.problem().p();
        sigmas = new double[plan.solvers().size()];
        chooseSigmas(plan, 0, p, settings.sigma1(), "sigma1", "p");
        chooseSigmas(plan, p, sigmas.length, settings.sigma2(), "sigma2", "q");
        double largest = Vectors.largest(sigmas);
        proximal = largest > 0;
        crowd = settings.sigma1().isPresent() ? 0 : largest;
        // The edge of G is the fastest place with proximal terms, and a slow one without them.
        tau = settings.tau().orElse(proximal ? 0.9 : 0.8);
        s = settings.s().orElse(proximal ? 1.09 : 0.8);
        if (!proximal) {
            StepRegions.requireH(tau, s);
        }
        beta = settings.beta()
                .orElse(settings.warmStart()
                        .map(start -> start.beta().orElse(plan.beta()))
                        .orElse(plan.beta()));
    }

    private void chooseSigmas(Plan plan, int from, int to, OptionalDouble given, String name, String count) {
        Overlap overlap = new Overlap(plan.rowSums().blocks().subList(from, to), plan.workers());
        int depth = overlap.depth();
        if (given.isPresent()) {
            double sigma = given.getAsDouble();
            Require.that(
                    depth == 1 || sigma > depth - 1,
                    "%s > %s - 1 fails: %s is %s, and %d blocks of its group share a row",
                    name,
                    depth == to - from ? count : "k",
                    name,
                    sigma,
                    depth);
            Arrays.fill(sigmas, from, to, sigma);
        } else if (depth > 1) {
            // Blocks on disjoint rows are one block in effect, so at depth 1 the paper's special cases allow 0.
            List<Block> blocks = plan.problem().blocks().subList(from, to);
            double[] shares = new double[to - from];
            Stripes.forEach(plan.workers(), shares.length, Cuts.PER_TASK, (first, end) -> {
                for (int i = first; i < end; i++) {
                    shares[i] = blocks.get(i).share();
                }
            });
            double[] loads = overlap.loads(shares);
            for (int i = 0; i < loads.length; i++) {
                sigmas[from + i] = MARGIN * loads[i] / shares[i] - 1;
            }
        }
    }

    public double sigma(int block) {
        return sigmas[block];
    }

    /** A copy of all. */
    public double[] sigmas() {
        return sigmas.clone();
    }

    public void setSigmas(double[] all) {
        System.arraycopy(all, 0, sigmas, 0, sigmas.length);
    }

    /** The largest automatic sigma at the start: about how many others a block shares a row with. */
    public double crowd() {
        return crowd;
    }

    /** Whether any sigma is positive. */
    public boolean proximal() {
        return proximal;
    }

    public double tau() {
        return tau;
    }

    public double s() {
        return s;
    }

    /** The first penalty. */
    public double beta() {
        return beta;
    }
}
