package io.gsadmm.cli.options;

import io.gsadmm.cli.options.GraphicalOptions.Input;
import io.gsadmm.model.graphical.Correlation;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.PenaltySelection;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how penalties are chosen. */
public final class SelectionOptions {
    public static final String HEADING = "%nChoosing a penalty that is not given:%n";

    @Option(
            names = "--criterion",
            paramLabel = "WORD",
            description = "ebic (default: the extended BIC, which aims at the true edges) or cross-validation"
                    + " (held-out likelihood, which aims at prediction and keeps more).")
    private @Nullable Criterion criterion;

    @Option(names = "--folds", paramLabel = "K", description = "Folds of cross-validation (default: 5).")
    private @Nullable Integer folds;

    @Option(names = "--seed", paramLabel = "N", description = "The seed for folds and resamples (default: 0).")
    private @Nullable Long seed;

    @Option(
            names = "--sample-count",
            paramLabel = "N",
            description = "With --input covariance: the number of observations behind the matrix.")
    private @Nullable Long sampleCount;

    /** A flag that would have no effect is refused, since its user expects one. */
    public void check(GraphicalOptions options, boolean selects, boolean resamples) {
        Input input = options.input;
        Flags.require(
                !resamples || input == Input.SAMPLES, "--resamples needs the observations, not --input covariance");
        Long foldSeed = resamples ? null : seed;
        if (!selects) {
            Flags.require(
                    Stream.of(criterion, folds, foldSeed, sampleCount).allMatch(Objects::isNull),
                    "--criterion, --folds, --seed and --sample-count choose a penalty, but none is left to choose");
            return;
        }
        boolean crossValidated = criterion == Criterion.CROSS_VALIDATION;
        Flags.require(
                crossValidated || (folds == null && foldSeed == null),
                "--folds and --seed need --criterion cross-validation");
        Flags.atLeast("--folds", folds, 2);
        Flags.require(
                !crossValidated || options.correlation == Correlation.PEARSON,
                "--criterion cross-validation needs --correlation pearson");
        if (input == Input.SAMPLES) {
            Flags.require(sampleCount == null, "--sample-count needs --input covariance");
            return;
        }
        Flags.require(!crossValidated, "--criterion cross-validation needs the observations, not --input covariance");
        Flags.require(
                sampleCount != null && sampleCount >= 2,
                "with --input covariance, give the penalties, or --sample-count N (2 or more) to have them chosen");
    }

    public long seed() {
        return seed == null ? 0 : seed;
    }

    public PenaltySelection start(DataSet data, GraphicalOptions options) {
        double[][] samples = data.samples();
        PenaltySelection search = samples == null || options.correlation != Correlation.PEARSON
                ? PenaltySelection.of(
                        data.matrix(), samples == null ? Objects.requireNonNull(sampleCount) : samples.length)
                : PenaltySelection.ofSamples(samples, options.scale);
        search = criterion == null ? search : search.criterion(criterion);
        search = folds == null ? search : search.folds(folds);
        search = seed == null ? search : search.seed(seed);
        return search.penalizeDiagonal(options.penalizeDiagonal).names(data.names());
    }
}
