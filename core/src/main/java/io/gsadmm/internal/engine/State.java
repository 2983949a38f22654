package io.gsadmm.internal.engine;

import io.gsadmm.Block;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.setup.Parameters;
import io.gsadmm.internal.setup.Plan;
import java.util.List;

/** What changes during a solve. A step reads {@link #current} and writes {@link #next}. */
public final class State {
    public final Plan plan;
    public final Parameters parameters;
    public final Point current;
    public final Point next;
    /** Ax + By - c - lambda / beta, at the point that the coming group of blocks starts from. */
    public final double[] pull;

    public double beta;
    public double tau;
    public double s;
    public int iteration;
    /** While this is set, the iteration is the paper's: no extrapolation, and no change of beta. */
    public boolean plain;

    /** Whether the next point comes from the finish, not from a step. */
    public boolean adopted;

    /** Whether {@link #pull} still belongs to the current point, as after a step that nothing has adjusted. */
    public boolean aimed;

    public State(Plan plan, Parameters parameters) {
        this.plan = plan;
        this.parameters = parameters;
        current = new Point(plan);
        next = new Point(plan);
        pull = new double[plan.problem().rows()];
        beta = parameters.beta();
        tau = parameters.tau();
        s = parameters.s();
    }

    public void load(WarmStart start) {
        aimed = false;
        List<Block> blocks = plan.problem().blocks();
        Require.that(
                start.blockCount() == blocks.size(),
                "the warm start has %d blocks, but the problem has %d",
                start.blockCount(),
                blocks.size());
        List<double[]> points = plan.overBlocks(start::block);
        for (int i = 0; i < blocks.size(); i++) {
            if (points.get(i).length != blocks.get(i).size()) {
                Require.length(
                        "block '" + blocks.get(i).name() + "' of the warm start",
                        points.get(i),
                        blocks.get(i).size());
            }
        }
        plan.overBlocks(i -> {
            plan.solvers().get(i).load(points.get(i), current.part(i));
            return i;
        });
        double[] multiplier = Require.length("the warm start's multiplier", start.multiplier(), pull.length);
        System.arraycopy(plan.scaleMultiplier(multiplier), 0, current.multiplier(), 0, pull.length);
    }

    /** Whether the next iterate depends on this part of the current one. */
    public boolean carriesOver(int part) {
        return part >= plan.problem().p()
                || parameters.sigma(part) > 0
                || plan.solvers().get(part).hasProximalTerm();
    }

    /** The weight of a part's squares in the paper's H-norm, without its cross terms. */
    public double squaredWeight(int part) {
        if (part == plan.solvers().size()) {
            return 1 / (beta * beta * (tau + s));
        }
        double factor = plan.solvers().get(part).factor();
        return (1 + parameters.sigma(part)) * factor * factor;
    }
}
