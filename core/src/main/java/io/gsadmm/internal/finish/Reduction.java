package io.gsadmm.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A smaller program with the same solutions. Fixed columns go. So does a row that only fixes one column or copies it to
 * a slack: the slack's bounds and costs pass to that column.
 */
final class Reduction {
    private static final int NONE = -1;
    private static final double ROUNDING = 1e-14;

    private final Program whole;
    private final Program reduced;
    /** The whole program's vectors, with what the dropped rows pass on. */
    private final Program merged;

    private final List<Copy> copies = new ArrayList<>();
    /** For each column, the copy that gave it its lower bound, and its upper one. */
    private final @Nullable Copy[] lowerFrom;

    private final @Nullable Copy[] upperFrom;
    private final int[] rowAt;
    private final int[] columnAt;

    /** The row {@code entry x_column + slackEntry x_slack = rest}. */
    private record Copy(int row, int column, double entry, int slack, double slackEntry, double rest) {}

    Reduction(Program whole) {
        this.whole = whole;
        int n = whole.columns();
        merged = whole.copy();
        lowerFrom = new Copy[n];
        upperFrom = new Copy[n];
        rowAt = new int[whole.rows()];
        columnAt = new int[n];
        findCopies();
        for (int j = 0; j < n; j++) {
            columnAt[j] = merged.lower[j] == merged.upper[j] ? NONE : columnAt[j];
        }
        reduced = new Program(number(rowAt), number(columnAt), new Triplets(), new Triplets());
        fill();
    }

    private void findCopies() {
        Triplets a = whole.a;
        int[] counts = new int[whole.rows()];
        int[][] entries = new int[2][whole.rows()];
        double[] rest =
                rest(whole, Vectors.of(whole.columns(), j -> whole.lower[j] == whole.upper[j] ? whole.lower[j] : 0));
        for (int k = 0; k < a.count(); k++) {
            int j = a.column(k);
            if (whole.lower[j] != whole.upper[j]) {
                entries[counts[a.row(k)]++ & 1][a.row(k)] = k;
            }
        }
        int[] slacks = whole.slackEntries();
        for (int i = 0; i < counts.length; i++) {
            int main = entries[0][i];
            int other = entries[1][i];
            if (counts[i] == 1) {
                merge(new Copy(i, a.column(main), a.value(main), NONE, 1, rest[i]));
            } else if (counts[i] == 2 && slacks[a.column(other)] != NONE) {
                merge(new Copy(i, a.column(main), a.value(main), a.column(other), a.value(other), rest[i]));
            } else if (counts[i] == 2 && slacks[a.column(main)] != NONE) {
                merge(new Copy(i, a.column(other), a.value(other), a.column(main), a.value(main), rest[i]));
            }
        }
    }

    /** Drops the row, unless its bounds cross the column's: then the iteration has to find that conflict. */
    private void merge(Copy copy) {
        int j = copy.column;
        int slack = copy.slack;
        double one = image(copy, slack == NONE ? 0 : whole.lower[slack]);
        double two = image(copy, slack == NONE ? 0 : whole.upper[slack]);
        double lower = Math.min(one, two);
        double upper = Math.max(one, two);
        if (!(lower <= merged.upper[j] && upper >= merged.lower[j])) {
            return;
        }
        if (lower > merged.lower[j]) {
            merged.lower[j] = lower;
            lowerFrom[j] = copy;
        }
        if (upper < merged.upper[j]) {
            merged.upper[j] = upper;
            upperFrom[j] = copy;
        }
        if (slack != NONE) {
            double rate = -copy.entry / copy.slackEntry;
            merged.h[j] += whole.h[slack] * rate * rate;
            merged.q[j] += rate * (whole.q[slack] + whole.h[slack] * copy.rest / copy.slackEntry);
            columnAt[slack] = NONE;
        }
        rowAt[copy.row] = NONE;
        copies.add(copy);
    }

    /** The column's value for a value of the slack: exactly 0, or a bound that it has, if only rounding differs. */
    private double image(Copy copy, double slack) {
        double value = (copy.rest - copy.slackEntry * slack) / copy.entry;
        double noise = ROUNDING * Math.abs(copy.rest / copy.entry);
        for (double known : new double[] {merged.lower[copy.column], merged.upper[copy.column], 0}) {
            if (Double.isFinite(known) && Math.abs(value - known) <= noise + ROUNDING * Math.abs(known)) {
                return known;
            }
        }
        return value;
    }

    /** {@code b - A x}, with 0 where only rounding is left: scaling would take that for a demand. */
    private static double[] rest(Program program, double[] x) {
        double[] rest = new double[program.rows()];
        program.shortfall(x, rest);
        double[] terms = new double[rest.length];
        program.a.visit((i, j, value) -> terms[i] += Math.abs(value * x[j]));
        return Vectors.of(rest.length, i -> Math.abs(rest[i]) <= ROUNDING * terms[i] ? 0 : rest[i]);
    }

    private static int number(int[] places) {
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = places[i] == NONE ? NONE : count++;
        }
        return count;
    }

    private void fill() {
        double[] fixed = Vectors.of(columnAt.length, j -> columnAt[j] == NONE && fixed(j) ? merged.lower[j] : 0);
        keep(rest(merged, fixed), rowAt, reduced.b);
        double[] values = new double[fixed.length];
        merged.gradient(fixed, values);
        keep(values, columnAt, reduced.q);
        keep(merged.h, columnAt, reduced.h);
        keep(merged.lower, columnAt, reduced.lower);
        keep(merged.upper, columnAt, reduced.upper);
        keep(whole.a, rowAt, reduced.a);
        keep(whole.p, columnAt, reduced.p);
    }

    private boolean fixed(int column) {
        return merged.lower[column] == merged.upper[column];
    }

    private void keep(Triplets all, int[] places, Triplets kept) {
        all.visit((i, j, value) -> {
            if (places[i] != NONE && columnAt[j] != NONE) {
                kept.add(places[i], columnAt[j], value);
            }
        });
    }

    private static double[] keep(double[] all, int[] places, double[] kept) {
        for (int i = 0; i < all.length; i++) {
            if (places[i] != NONE) {
                kept[places[i]] = all[i];
            }
        }
        return kept;
    }

    Program program() {
        return reduced;
    }

    double[] reducePoint(double[] x) {
        return keep(x, columnAt, new double[reduced.columns()]);
    }

    double[] reduceMultiplier(double[] y) {
        return keep(y, rowAt, new double[reduced.rows()]);
    }

    /** The whole program's point. A slack rests exactly on its bound if its column rests on that bound's image. */
    double[] point(double[] kept) {
        double[] x = Vectors.of(columnAt.length, j -> columnAt[j] == NONE ? merged.lower[j] : kept[columnAt[j]]);
        for (Copy copy : copies) {
            int j = copy.column;
            if (copy.slack != NONE) {
                double value = (copy.rest - copy.entry * x[j]) / copy.slackEntry;
                boolean atLower = x[j] == merged.lower[j] && gave(copy, lowerFrom[j]);
                if (atLower || (x[j] == merged.upper[j] && gave(copy, upperFrom[j]))) {
                    value = atLower == (copy.entry * copy.slackEntry < 0) ? -Double.MAX_VALUE : Double.MAX_VALUE;
                }
                x[copy.slack] = whole.clip(copy.slack, value);
            }
        }
        return x;
    }

    private static boolean gave(Copy copy, @Nullable Copy source) {
        return source != null && source.row == copy.row;
    }

    /** The whole program's direction. */
    double[] ray(double[] kept) {
        double[] x = Vectors.of(columnAt.length, j -> columnAt[j] == NONE ? 0 : kept[columnAt[j]]);
        for (Copy copy : copies) {
            if (copy.slack != NONE) {
                x[copy.slack] = -copy.entry * x[copy.column] / copy.slackEntry;
            }
        }
        return x;
    }

    /** The whole program's multiplier at its point x. A column's reduced cost goes to the row that bounds it. */
    double[] multiplier(double[] kept, double[] x) {
        double[] y = Vectors.of(rowAt.length, i -> rowAt[i] == NONE ? 0 : kept[rowAt[i]]);
        double[] costs = new double[x.length];
        whole.gradient(x, costs);
        for (Copy copy : copies) {
            y[copy.row] = copy.slack == NONE ? 0 : costs[copy.slack] / copy.slackEntry;
        }
        return passOn(costs, y, j -> x[j] == merged.lower[j], j -> x[j] == merged.upper[j]);
    }

    /** The whole program's weights of conflicting rows. */
    double[] weights(double[] kept) {
        double[] y = Vectors.of(rowAt.length, i -> rowAt[i] == NONE ? 0 : kept[rowAt[i]]);
        return passOn(new double[columnAt.length], y, j -> true, j -> true);
    }

    private double[] passOn(double[] costs, double[] y, IntPredicate atLower, IntPredicate atUpper) {
        whole.a.addTransposedProduct(-1, y, costs);
        for (int j = 0; j < costs.length; j++) {
            Copy bound = costs[j] > 0 ? lowerFrom[j] : upperFrom[j];
            if (bound != null && (costs[j] > 0 ? atLower : atUpper).test(j)) {
                y[bound.row] += costs[j] / bound.entry;
            }
        }
        return y;
    }
}
