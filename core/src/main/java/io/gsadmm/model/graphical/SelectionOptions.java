package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What a selection was told. Never written once it is in that object's final field. */
final class SelectionOptions implements Cloneable {
    /** For each data set the samples, or the covariance if there is no scale. */
    List<double[][]> data;

    @Nullable
    Scale scale;

    final List<Long> sampleCounts;

    /** Null for one network. */
    @Nullable
    Coupling coupling;

    boolean latent;

    /** Falling; empty for a grid from the data. */
    List<Double> nu = List.of();

    List<Double> gamma = List.of();
    List<Double> mu = List.of();
    Correlation correlation = Correlation.PEARSON;
    Criterion criterion = Criterion.EBIC;
    int folds = 5;
    int subsamples = 20;
    double instability = 0.05;
    long seed;
    boolean penalizeDiagonal = true;
    Variables variables = Variables.UNNAMED;
    SelectionListener listener = (finished, total) -> true;

    SelectionOptions(
            List<double[][]> data, @Nullable Scale scale, List<Long> sampleCounts, @Nullable Coupling coupling) {
        sampleCounts.forEach(
                count -> Require.that(count >= 2, "the number of samples must be at least 2, but is %d", count));
        this.data = data;
        this.scale = scale;
        this.sampleCounts = sampleCounts;
        this.coupling = coupling;
        latent = coupling == null;
    }

    SelectionOptions with(Consumer<SelectionOptions> edit) {
        try {
            SelectionOptions copy = (SelectionOptions) clone();
            edit.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    SelectionOptions withNu(double[] values) {
        return with(o -> o.nu = falling("nu", values, Require::nonNegative));
    }

    SelectionOptions withGamma(double[] values) {
        return with(o -> o.gamma = falling("gamma", values, Require::nonNegative));
    }

    SelectionOptions withMu(double[] values) {
        return with(o -> o.mu = falling("mu", values, Require::positive));
    }

    private static List<Double> falling(String name, double[] values, ObjDoubleConsumer<String> check) {
        Require.that(values.length > 0, "%s needs at least one value", name);
        Arrays.stream(values).forEach(value -> check.accept(name, value));
        return Arrays.stream(values)
                .boxed()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    SelectionOptions withCriterion(Criterion value) {
        Require.that(
                Objects.requireNonNull(value) == Criterion.EBIC || scale != null,
                "%s needs the samples, not only their covariance",
                value == Criterion.STABILITY ? "stability" : "cross-validation");
        return with(o -> o.criterion = value);
    }

    SelectionOptions withCorrelation(Correlation value) {
        Require.that(
                Objects.requireNonNull(value) == Correlation.PEARSON || scale == Scale.CORRELATION,
                "ranks need the samples, and have no covariance; start from the samples on the correlation scale");
        return with(o -> o.correlation = value);
    }

    SelectionOptions withInstability(double value) {
        Require.that(value > 0 && value < 0.5, "instability must be above 0 and below 0.5, but is %s", value);
        return with(o -> o.instability = value);
    }

    int width() {
        return data.get(0)[0].length;
    }

    Fitter fitter() {
        return new Fitter(penalizeDiagonal, coupling, variables);
    }

    /** Does something for each data set. If there are several, a refusal says which one it is about. */
    <T> List<T> forEachSet(IntFunction<T> work) {
        List<T> results = new ArrayList<>();
        for (int k = 0; k < data.size(); k++) {
            int set = k;
            Runnable one = () -> results.add(work.apply(set));
            if (coupling == null) {
                one.run();
            } else {
                JointGraphicalLasso.inDataSet(set, one);
            }
        }
        return List.copyOf(results);
    }

    List<double[][]> covariances(Workers workers) {
        Scale wanted = scale;
        return wanted == null
                ? data
                : forEachSet(k -> Covariances.of(data.get(k), wanted, correlation, variables, workers));
    }
}
