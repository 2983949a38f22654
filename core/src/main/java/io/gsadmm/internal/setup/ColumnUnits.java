package io.gsadmm.internal.setup;

import io.gsadmm.Problem;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.GeometricScaling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A first guess at the variables' units, from all the problem's numbers, that follows any change of units. */
final class ColumnUnits {
    /** Entries that all lie within this factor of one another hide no units. */
    private static final double EVEN = 4;
    /** Beyond this many entries, an even sample of them stands for all. */
    private static final long MOST_ENTRIES = 1 << 21;

    /** From so many entries on, rows and columns of even length are taken to hide none either: the fit is serial. */
    private static final long MANY_ENTRIES = 1 << 18;

    private ColumnUnits() {}

    /** For each block, the squares of its variables' units; empty if the entries are even, or not all listed. */
    static Optional<List<double[]>> squared(
            Problem problem, List<Term> terms, List<double[]> curvatures, Tasks tasks, RowSums sums) {
        double smallest = -tasks.largest(i -> -terms.get(i).pattern.smallest());
        double largest = tasks.largest(
                i -> terms.get(i).pattern.stored() ? terms.get(i).pattern.largest() : Double.NaN);
        double columns = tasks.sum(i -> terms.get(i).block.size());
        double entries = tasks.sum(i -> (double) terms.get(i).pattern.entries());
        if (!(largest > EVEN * smallest)
                || columns + problem.rows() > Integer.MAX_VALUE / 2.0
                || (entries > MANY_ENTRIES && evenLengths(terms, tasks, sums))) {
            return Optional.empty();
        }
        GeometricScaling scaling = new GeometricScaling(problem.rows(), (int) columns);
        double[] c = problem.c();
        for (int i = 0; i < c.length; i++) {
            scaling.rightHandSide(i, c[i]);
        }
        int[] first = new int[terms.size() + 1];
        for (int k = 0; k < terms.size(); k++) {
            first[k + 1] = first[k] + terms.get(k).block.size();
            enter(terms.get(k), curvatures.get(k), first[k], MOST_ENTRIES / entries, scaling);
        }
        scaling.solve();
        return Optional.of(IntStream.range(0, terms.size())
                .mapToObj(k -> Vectors.of(first[k + 1] - first[k], j -> {
                    double unit = scaling.columnFactor(first[k] + j);
                    return unit * unit;
                }))
                .toList());
    }

    private static boolean evenLengths(List<Term> terms, Tasks tasks, RowSums sums) {
        List<double[]> columns = tasks.map(
                i -> terms.get(i).columnSquares(Vectors.of(terms.get(i).rows().size(), row -> 1)));
        double longest = tasks.largest(i -> Vectors.largest(columns.get(i)));
        if (tasks.any(i -> Arrays.stream(columns.get(i)).anyMatch(square -> EVEN * EVEN * square < longest))) {
            return false;
        }
        List<double[]> parts = tasks.map(
                i -> terms.get(i).rowSquares(Vectors.of(terms.get(i).block.size(), j -> 1)));
        return tasks.spread(sums.of(RowSums.Summands.of(parts::get))) <= EVEN * EVEN;
    }

    private static void enter(Term term, double[] curvature, int first, double share, GeometricScaling scaling) {
        int firstRow = term.block.firstRow();
        // A sample must leave every row and column many entries.
        double lines = Math.max(term.pattern.touchedCount(), term.block.size());
        double kept = Math.max(share, 16 * lines / term.pattern.entries());
        SplittableRandom random = new SplittableRandom(1);
        term.block.map().visitEntries((i, j, value) -> {
            if (kept >= 1 || random.nextDouble() < kept) {
                scaling.entry(firstRow + i, first + j, value);
            }
        });
        double[] knots = term.knots();
        double[] slopes = term.slopes();
        for (int j = 0; j < knots.length; j++) {
            scaling.bound(first + j, knots[j]);
            scaling.cost(first + j, slopes[j]);
            scaling.curvature(first + j, curvature[j]);
            if (j > 0 && term.needsEqualColumns()) {
                scaling.sameUnit(first + j - 1, first + j);
            }
        }
    }
}
