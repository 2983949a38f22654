package io.gsadmm.cli.report;

import java.util.List;

/**
 * The outcome of penalty selection. The report draws a surface if both penalties vary, and a curve if one does.
 *
 * @param criterion what the scores are, such as "Extended BIC"
 * @param points every pair of penalties that was tried
 * @param chosen the index of the winner among the points
 */
public record Scores(String criterion, List<Point> points, int chosen) {
    /**
     * One pair of penalties.
     *
     * @param nu the penalty on S
     * @param mu the penalty on L; NaN for a model without a latent part
     * @param score its score; not finite if it has none
     */
    public record Point(double nu, double mu, double score) {}

    /** Checks that the winner is one of the points. */
    public Scores {
        points = List.copyOf(points);
        if (chosen < 0 || chosen >= points.size()) {
            throw new IllegalArgumentException("chosen is " + chosen + ", but there are " + points.size() + " points");
        }
    }
}
