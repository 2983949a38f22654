package io.gsadmm.model.graphical;

import io.gsadmm.Status;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a unit of work found at one point. The edges and the rank are added up over its fits. Under stability,
 * {@code found} has a number for each edge of each fit, which is the same for the same pair in the same data set.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
record Step(Status status, double loss, int edges, int rank, double[] found) {
    private static final List<Status> STATUSES = List.of(Status.values());

    /** The places of a fit's edges in a packed matrix. */
    static int[] places(GraphicalFit fit) {
        return fit.edges().stream()
                .mapToInt(edge -> Packed.index(edge.first(), edge.second()))
                .toArray();
    }

    static double[] encode(List<Step> steps) {
        return steps.stream()
                .flatMapToDouble(step -> DoubleStream.concat(
                        DoubleStream.of(
                                STATUSES.indexOf(step.status), step.loss, step.edges, step.rank, step.found.length),
                        Arrays.stream(step.found)))
                .toArray();
    }

    static List<Step> decode(double[] numbers) {
        List<Step> steps = new ArrayList<>();
        DoubleBuffer in = DoubleBuffer.wrap(numbers);
        while (in.hasRemaining()) {
            Step step = new Step(
                    STATUSES.get((int) in.get()), in.get(), (int) in.get(), (int) in.get(), new double[(int) in.get()]);
            in.get(step.found);
            steps.add(step);
        }
        return steps;
    }
}
