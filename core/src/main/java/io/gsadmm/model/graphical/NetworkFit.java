package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The fit of one network. */
record NetworkFit(
        Network network,
        Status status,
        double objective,
        double dualityGap,
        Optional<String> diagnosis,
        int iterations,
        int finishSteps,
        Duration solveTime,
        int threads,
        Backend backend,
        Supplier<WarmStart> restart)
        implements GraphicalFit {

    NetworkFit withStatus(Status changed) {
        return new NetworkFit(
                network,
                changed,
                objective,
                dualityGap,
                changed == status ? diagnosis : Optional.empty(),
                iterations,
                finishSteps,
                solveTime,
                threads,
                backend,
                restart);
    }

    @Override
    public double[][] sparse() {
        return network.sparse();
    }

    @Override
    public double[][] lowRank() {
        return network.lowRank();
    }

    @Override
    public int rank() {
        return network.rank();
    }

    @Override
    public double[][] factors() {
        return network.factors();
    }

    @Override
    public List<Edge> edges() {
        return network.edges();
    }

    @Override
    public WarmStart warmStart() {
        return restart.get();
    }

    @Override
    public String toString() {
        return status + " after " + iterations + " iterations, objective " + objective + ", rank " + rank();
    }
}
