package io.gsadmm.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of one solve, for the convergence chart. A long run is thinned evenly as it goes, so memory is bounded.
 * Use it from one thread at a time.
 */
public final class Residuals {
    /** The residuals after one iteration. */
    public record Point(int iteration, double primal, double dual) {}

    static final int CAPACITY = 2000;

    private List<Point> kept = new ArrayList<>();
    private @Nullable Point skipped;
    private long count;
    private int stride = 1;

    /**
     * Records one iteration.
     *
     * @param iteration its number
     * @param primal its primal residual
     * @param dual its dual residual
     */
    public void add(int iteration, double primal, double dual) {
        Point point = new Point(iteration, primal, dual);
        if (count++ % stride != 0) {
            skipped = point;
            return;
        }
        skipped = null;
        if (kept.size() == CAPACITY) {
            List<Point> half = new ArrayList<>();
            for (int i = 0; i < CAPACITY; i += 2) {
                half.add(kept.get(i));
            }
            kept = half;
            stride *= 2;
        }
        kept.add(point);
    }

    /** Every stride-th point, and the last. */
    List<Point> points() {
        List<Point> points = new ArrayList<>(kept);
        if (skipped != null) {
            points.add(skipped);
        }
        return points;
    }

    int stride() {
        return stride;
    }
}
