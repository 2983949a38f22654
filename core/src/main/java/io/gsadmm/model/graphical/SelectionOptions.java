package io.gsadmm.model.graphical;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link PenaltySelection} was told. Never written once it is in that object's final field. */
final class SelectionOptions implements Cloneable {
    /** The samples, or the covariance if there is no scale. */
    final double[][] data;

    final @Nullable Scale scale;
    final long sampleCount;

    boolean latent = true;
    /** Falling; empty for a grid from the data. */
    List<Double> nu = List.of();

    List<Double> mu = List.of();
    Criterion criterion = Criterion.EBIC;
    int folds = 5;
    long seed;
    boolean penalizeDiagonal = true;
    Variables variables = Variables.UNNAMED;
    SelectionListener listener = (finished, total) -> true;

    SelectionOptions(double[][] data, @Nullable Scale scale, long sampleCount) {
        this.data = data;
        this.scale = scale;
        this.sampleCount = sampleCount;
    }

    SelectionOptions copy() {
        try {
            return (SelectionOptions) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
