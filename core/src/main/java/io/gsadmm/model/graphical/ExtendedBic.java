package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Scores fits to all the data by {@link Criterion#EBIC}. */
record ExtendedBic(Fold whole, List<Long> sampleCounts) implements Scoring {
    /** Far below what one edge costs. */
    private static final double ACCURACY = 0.2;

    /** Far below the part of that cost by which neighbours on the grid differ. */
    private static final double RELATIVE_ACCURACY = 1e-3;

    @Override
    public List<Fold> folds() {
        return List.of(whole);
    }

    @Override
    public boolean structural() {
        return true;
    }

    @Override
    public double loss(List<Fold> folds, List<List<GraphicalFit>> fits, Workers workers) {
        return of(fits.get(0), workers);
    }

    /**
     * Once more edges raise the score, it falls again only by dropping factors. A large problem does not wait for that
     * if it has risen by more than they all cost.
     */
    @Override
    public boolean pastBest(List<Step> steps) {
        Step last = steps.get(steps.size() - 1);
        Step best = Collections.min(steps, Comparator.comparingDouble(Step::loss));
        int n = whole.training().get(0).length;
        boolean hopeless =
                last.edges() > best.edges() + n && last.loss() > best.loss() + (last.rank() + 1) * factorPrice(0);
        return (n > Grid.LARGE && hopeless) || Scoring.super.pastBest(steps);
    }

    double of(List<GraphicalFit> fits, Workers workers) {
        int n = whole.training().get(0).length;
        int[][] edges = fits.stream().map(Step::places).toArray(int[][]::new);
        long union =
                Arrays.stream(edges).flatMapToInt(Arrays::stream).distinct().count();
        double[] terms = new double[fits.size()];
        workers.forEach(terms.length, k -> {
            double count = sampleCounts.get(k);
            double rank = fits.get(k).rank();
            double parameters = edges[k].length + n * rank - rank * (rank - 1) / 2;
            double complexity = parameters * Math.log(count) + 2.0 * union / terms.length * Math.log(n);
            double accuracy = (ACCURACY + RELATIVE_ACCURACY * complexity) / count;
            Network network = ((NetworkFit) fits.get(k)).network();
            terms[k] =
                    count * network.refittedDeviance(whole.scoring().get(k), accuracy, workers.backend()) + complexity;
        });
        return Vectors.sum(terms);
    }

    /** What one more factor costs in a network of this rank, in the largest data set. */
    double factorPrice(int rank) {
        return (whole.training().get(0).length - rank) * Math.log((double) Collections.max(sampleCounts));
    }
}
