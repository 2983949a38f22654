package io.gsadmm.cli.options;

import io.gsadmm.cli.options.GraphicalOptions.Input;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.JointPenaltySelection;
import io.gsadmm.model.graphical.PenaltySelection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how penalties are chosen. */
public final class SelectionOptions {
    public static final String HEADING = "%nChoosing a penalty that is not given:%n";

    @Option(
            names = "--criterion",
            paramLabel = "WORD",
            description = "ebic (default: the extended BIC, which aims at the true edges), cross-validation"
                    + " (held-out likelihood, which aims at prediction and keeps more) or stability (StARS: the most"
                    + " edges that subsamples agree on).")
    private @Nullable Criterion criterion;

    @Option(names = "--folds", paramLabel = "K", description = "Folds of cross-validation (default: 5).")
    private @Nullable Integer folds;

    @Option(names = "--subsamples", paramLabel = "K", description = "Subsamples for stability (default: 20).")
    private @Nullable Integer subsamples;

    @Option(
            names = "--instability",
            paramLabel = "V",
            description = "How far they may disagree, from 0 to 0.5: the larger, the more edges (default: 0.05).")
    private @Nullable Double instability;

    @Option(names = "--seed", paramLabel = "N", description = "The seed for every random draw of rows (default: 0).")
    private @Nullable Long seed;

    @Option(
            names = "--sample-count",
            paramLabel = "N",
            split = ",",
            description = "With --input covariance: the number of observations behind each matrix.")
    private List<Long> sampleCounts = List.of();

    /** A flag that would have no effect is refused, since its user expects one. */
    public void check(GraphicalOptions options, int dataSets, boolean selects, boolean resamples) {
        Input input = options.input;
        Flags.require(
                !resamples || input == Input.SAMPLES, "--resamples needs the observations, not --input covariance");
        Long searchSeed = resamples ? null : seed;
        Flags.require(
                selects
                        || (Stream.of(criterion, folds, searchSeed).allMatch(Objects::isNull)
                                && sampleCounts.isEmpty()),
                "--criterion, --folds, --seed and --sample-count choose a penalty, but none is left to choose");
        Flags.require(
                criterion == Criterion.STABILITY || (subsamples == null && instability == null),
                "--subsamples and --instability need --criterion stability");
        Flags.require(
                criterion == Criterion.CROSS_VALIDATION || folds == null,
                "--folds is given, but folds need --criterion cross-validation");
        Flags.require(
                drawsRows() || searchSeed == null,
                "--seed needs --criterion cross-validation or stability, or --resamples");
        Flags.atLeast("--folds", folds, 2);
        Flags.atLeast("--subsamples", subsamples, 2);
        Flags.require(
                instability == null || (instability > 0 && instability < 0.5),
                "--instability must be above 0 and below 0.5, but is " + instability);
        if (input == Input.SAMPLES) {
            Flags.require(sampleCounts.isEmpty(), "--sample-count needs --input covariance");
        } else if (selects) {
            checkSampleCounts(dataSets);
        }
    }

    private void checkSampleCounts(int dataSets) {
        Flags.require(
                !drawsRows(),
                "--criterion " + Words.flag(criterion()) + " needs the observations, not --input covariance");
        Flags.require(
                !sampleCounts.isEmpty() && Collections.min(sampleCounts) >= 2,
                "with --input covariance, give the penalties, or --sample-count N (2 or more) to have them chosen");
        Flags.require(
                sampleCounts.size() == 1 || sampleCounts.size() == dataSets,
                "--sample-count has " + sampleCounts.size() + " values for " + Words.count(dataSets, "file"));
    }

    private Criterion criterion() {
        return criterion == null ? Criterion.EBIC : criterion;
    }

    /** Whether the criterion fits parts of the rows. */
    public boolean drawsRows() {
        return criterion() != Criterion.EBIC;
    }

    public long seed() {
        return seed == null ? 0 : seed;
    }

    public PenaltySelection start(DataSet data, GraphicalOptions options) {
        double[][] samples = data.samples();
        PenaltySelection search = samples == null
                ? PenaltySelection.of(data.matrix(), sampleCounts.get(0))
                : PenaltySelection.ofSamples(samples, options.scale).correlation(options.correlation);
        search = folds == null ? search : search.folds(folds);
        search = subsamples == null ? search : search.subsamples(subsamples);
        search = instability == null ? search : search.instability(instability);
        return search.criterion(criterion())
                .seed(seed())
                .penalizeDiagonal(options.penalizeDiagonal)
                .names(data.names());
    }

    public JointPenaltySelection start(List<DataSet> data, GraphicalOptions options) {
        long[] counts = IntStream.range(0, sampleCounts.isEmpty() ? 0 : data.size())
                .mapToLong(k -> sampleCounts.get(k % sampleCounts.size()))
                .toArray();
        JointPenaltySelection search = options.input == Input.COVARIANCE
                ? JointPenaltySelection.of(data.stream().map(DataSet::matrix).toList(), counts)
                : JointPenaltySelection.ofSamples(
                                data.stream()
                                        .map(set -> Objects.requireNonNull(set.samples()))
                                        .toList(),
                                options.scale)
                        .correlation(options.correlation);
        search = folds == null ? search : search.folds(folds);
        search = subsamples == null ? search : search.subsamples(subsamples);
        search = instability == null ? search : search.instability(instability);
        return search.criterion(criterion())
                .seed(seed())
                .penalizeDiagonal(options.penalizeDiagonal)
                .names(data.get(0).names());
    }
}
