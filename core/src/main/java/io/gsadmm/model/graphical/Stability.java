package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores fits by {@link Criterion#STABILITY}. A unit follows two subsamples: the share of pairs on which they disagree
 * estimates the instability without bias, so the unit can tell by itself when nu has become too small.
 */
record Stability(List<Fold> folds, double accepted) implements Scoring {
    /** A unit goes on until its own estimate is so many times what is accepted, by so many standard deviations. */
    private static final double OVERSHOOT = 1.5;

    private static final double DEVIATIONS = 4;

    @Override
    public int together() {
        return 2;
    }

    /** The number of pairs on which the first two subsamples disagree. */
    @Override
    public double loss(List<Fold> own, List<List<GraphicalFit>> fits, Workers workers) {
        double[] both = found(fits.subList(0, 2));
        return 2.0 * Arrays.stream(both).distinct().count() - both.length;
    }

    @Override
    public double[] found(List<List<GraphicalFit>> fits) {
        return fits.stream()
                .flatMapToDouble(networks -> IntStream.range(0, networks.size())
                        .boxed()
                        .flatMapToDouble(k -> Arrays.stream(Step.places(networks.get(k)))
                                .mapToDouble(place -> (double) place * networks.size() + k)))
                .toArray();
    }

    @Override
    public boolean pastBest(List<Step> steps) {
        double expected = OVERSHOOT * accepted * pairs();
        return steps.get(steps.size() - 1).loss() > expected + DEVIATIONS * Math.sqrt(expected + 1);
    }

    @Override
    public double value(List<Step> steps) {
        double[] found = steps.stream()
                .flatMapToDouble(step -> Arrays.stream(step.found()))
                .sorted()
                .toArray();
        double sum = 0;
        int from = 0;
        for (int to = 1; to <= found.length; to++) {
            if (to == found.length || found[to] != found[from]) {
                double share = (double) (to - from) / folds.size();
                sum += 2 * share * (1 - share);
                from = to;
            }
        }
        return sum / Math.max(1, pairs());
    }

    private double pairs() {
        List<double[][]> sets = folds.get(0).training();
        return sets.size() * (sets.get(0).length * (sets.get(0).length - 1.0) / 2);
    }

    /**
     * A nearly complete network is stable too, but says nothing, so past half of the pairs a score may not fall. Before
     * that it may: true edges of like strength are unstable while they enter, and stable once they are in.
     */
    List<JointScore> withoutDenseDips(List<JointScore> scores) {
        List<JointScore> raised = new ArrayList<>();
        for (JointScore score : scores) {
            JointScore before = raised.isEmpty() ? score : raised.get(raised.size() - 1);
            boolean dense = score.edges() > pairs() / 2 && differOnlyInNu(before, score);
            raised.add(dense ? score.withValue(Math.max(before.value(), score.value())) : score);
        }
        return raised;
    }

    /**
     * For each mu and gamma the smallest stable nu. If there is none at all, the most stable point, if any has a score.
     */
    List<JointScore> candidates(List<JointScore> scores) {
        List<JointScore> stable =
                scores.stream().filter(score -> score.value() <= accepted).toList();
        if (stable.isEmpty()) {
            return scores.stream()
                    .filter(JointScore::solved)
                    .min(Comparator.comparingDouble(JointScore::value))
                    .stream()
                    .toList();
        }
        return IntStream.range(0, stable.size())
                .filter(k -> k + 1 == stable.size() || !differOnlyInNu(stable.get(k), stable.get(k + 1)))
                .mapToObj(stable::get)
                .toList();
    }

    private static boolean differOnlyInNu(JointScore a, JointScore b) {
        return Double.compare(a.mu(), b.mu()) == 0 && Double.compare(a.gamma(), b.gamma()) == 0;
    }
}
