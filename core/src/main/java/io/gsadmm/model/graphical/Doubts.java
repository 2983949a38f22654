package io.gsadmm.model.graphical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The warnings about a finished search. */
final class Doubts {
    /** A smaller difference between two information criteria is commonly not taken as decisive. */
    private static final double CLOSE_CALL = 10;

    private Doubts() {}

    static List<String> about(SelectionOptions options, Grid grid, List<JointScore> scores, JointScore best) {
        if (!best.solved()) {
            return List.of("No point of the grid was solved, so none could be chosen.");
        }
        List<String> warnings = new ArrayList<>();
        if (options.criterion == Criterion.STABILITY && best.value() > options.instability) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "No point is stable: the least instability is %.3g, above %.3g. A larger nu may be.",
                    best.value(),
                    options.instability));
        } else {
            edge("nu", grid.nu, best.nu(), best.edges() == 0 ? "edges" : "").ifPresent(warnings::add);
        }
        edge("gamma", grid.gamma, best.gamma(), "")
                .filter(warning -> best.gamma() > 0 && best.edges() > 0)
                .ifPresent(warnings::add);
        edge("mu", grid.mu, best.mu(), best.rank() == 0 ? "hidden factors" : "").ifPresent(warnings::add);
        if (options.criterion == Criterion.EBIC) {
            rival(scores, best).ifPresent(warnings::add);
        }
        scores.stream()
                .filter(score -> !score.solved())
                .findFirst()
                .ifPresent(first -> warnings.add(String.format(
                        Locale.ROOT,
                        "Some points have no score, and neither have smaller penalties on their paths: the fit at nu ="
                                + " %.4g ended as %s.",
                        first.nu(),
                        first.status().name().toLowerCase(Locale.ROOT))));
        return List.copyOf(warnings);
    }

    /** With few variables, quite different splits into edges and factors can explain the data equally well. */
    private static Optional<String> rival(List<JointScore> scores, JointScore best) {
        return scores.stream()
                .filter(score -> score.rank() != best.rank() && score.value() < best.value() + CLOSE_CALL)
                .min(Comparator.comparingDouble(JointScore::value))
                .map(other -> String.format(
                        Locale.ROOT,
                        "The data hardly tell edges from hidden factors: nu = %.4g and mu = %.4g score nearly as well,"
                                + " with an edge count of %.0f and rank %.0f. Trust only the edges of both.",
                        other.nu(),
                        other.mu(),
                        other.edges(),
                        other.rank()));
    }

    /** {@code absent} names what the fit has none of, if the penalty has removed it all. */
    private static Optional<String> edge(String name, List<Double> values, double best, String absent) {
        boolean largest = best == values.get(0);
        if (values.size() == 1 || !(largest || best == values.get(values.size() - 1))) {
            return Optional.empty();
        }
        String advice = largest && !absent.isEmpty()
                ? "the data show no " + absent
                : "a " + (largest ? "larger" : "smaller") + " one may be better";
        return Optional.of(
                String.format(Locale.ROOT, "The best %s, %.4g, is on the edge of the grid: %s.", name, best, advice));
    }
}
