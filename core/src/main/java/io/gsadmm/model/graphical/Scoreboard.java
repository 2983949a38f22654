package io.gsadmm.model.graphical;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** The points that a search has scored. */
final class Scoreboard {
    private final Map<Penalties, JointScore> scores = new TreeMap<>(Comparator.comparingDouble(Penalties::mu)
            .thenComparingDouble(Penalties::gamma)
            .thenComparingDouble(Penalties::nu)
            .reversed());

    /** What is taken off the score of a point, by its rank. */
    private IntToDoubleFunction rebate = rank -> 0;

    /** Replaces any earlier score of the same point. */
    void add(JointScore score) {
        scores.put(Penalties.of(score), score);
    }

    void grant(IntToDoubleFunction byRank) {
        rebate = byRank;
    }

    /** By falling mu, then gamma, then nu. */
    List<JointScore> all() {
        return scores.values().stream()
                .map(score -> score.withValue(score.value() - rebate.applyAsDouble((int) score.rank())))
                .toList();
    }

    /** Points with the same edges and rank can tie; the last is the least shrunk. */
    Optional<JointScore> lowest(Predicate<JointScore> among) {
        return all().stream().filter(JointScore::solved).filter(among).reduce((a, b) -> b.value() <= a.value() ? b : a);
    }

    Optional<JointScore> lowest() {
        return lowest(score -> true);
    }

    boolean hasMu(double mu) {
        return scores.keySet().stream().anyMatch(point -> Math.abs(point.mu() - mu) <= 1e-9 * mu);
    }
}
