package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** What a {@link Criterion} does along a line: it scores each point on some folds, and says when to give up. */
interface Scoring extends Serializable {
    List<Fold> folds();

    /** How many folds a unit of work follows together; the first unit also takes those left over. */
    default int together() {
        return 1;
    }

    /** Whether the loss depends on the edges and the rank alone. */
    default boolean structural() {
        return false;
    }

    /** The loss of one unit's solved fits, given for each of its folds. */
    double loss(List<Fold> folds, List<List<GraphicalFit>> fits, Workers workers);

    /** What {@link #value} needs to know of the same fits besides. */
    default double[] found(List<List<GraphicalFit>> fits) {
        return new double[0];
    }

    /** Whether smaller values of nu are not worth their fits, after these steps of one unit. */
    default boolean pastBest(List<Step> steps) {
        // Edges enter several networks at once in bursts, each of which can raise the score for a few steps.
        int patience = folds().get(0).training().size() == 1 ? 3 : 6;
        int last = steps.size() - 1;
        return last >= patience
                && IntStream.range(0, patience)
                        .allMatch(back -> steps.get(last - back).loss()
                                        > steps.get(last - back - 1).loss()
                                && steps.get(last - back).edges()
                                        > steps.get(last - back - 1).edges());
    }

    /** The score of a point, from every unit's step there. */
    default double value(List<Step> steps) {
        return Vectors.sum(Vectors.of(steps.size(), k -> steps.get(k).loss())) / steps.size();
    }
}
