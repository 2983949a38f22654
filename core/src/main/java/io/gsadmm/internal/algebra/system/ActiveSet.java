package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Minimises {@code x'Hx / 2 - g'x} on a small polyhedron, for a positive definite H, by Goldfarb and Idnani's dual
 * method. Each solve starts from the faces that held the last answer, so a g nearby costs one pass over the factors.
 */
public final class ActiveSet {
    /** A line may miss its bound by this share of its own terms, and by the rounding of the whole point. */
    private static final double MISS = 1e-12;

    private static final double ROUNDING = 1e-15;

    /** A line that depends on the active ones proves a conflict only if it misses by this share of the point. */
    private static final double CONFLICT = 1e-10;

    /** A normal with less than this share outside the active ones depends on them. */
    private static final double DEPENDENT = 1e-11;

    private static final int CHANGES_PER_LINE = 20;

    private final Faces faces;
    private final int n;
    private final int[] lines;

    /** For each line: 1 if it rests on its lower bound, -1 on its upper one, else 0. */
    private final byte[] sides;

    private final double[] multipliers;
    private final double[] d;
    private final double[] rates;
    private final BitSet excused = new BitSet();
    private ActiveFactors factors;

    /** Starts with H = I. */
    public ActiveSet(Faces faces, int variables) {
        this.faces = faces;
        n = variables;
        lines = new int[n];
        sides = new byte[faces.count()];
        multipliers = new double[n + 1];
        d = new double[n];
        rates = new double[n];
        factors = new ActiveFactors(new double[n][n]);
        factors.reset(Vectors.of(n, k -> 1));
    }

    /** Changes H to the matrix for which J'HJ = I. It keeps these columns of J. */
    public void setMetric(double[][] columns) {
        int count = factors.count();
        factors = new ActiveFactors(columns);
        restore(count);
    }

    /** Changes H to a diagonal matrix. */
    public void setDiagonalMetric(double[] diagonal) {
        int count = factors.count();
        factors.reset(diagonal);
        restore(count);
    }

    /** Adds the lines that were active to new factors. */
    private void restore(int count) {
        for (int k = 0; k < count; k++) {
            int line = lines[k];
            if (outside(line, sides[line]) > 0) {
                lines[factors.count()] = line;
                factors.add(d);
            } else {
                sides[line] = 0;
            }
        }
    }

    /** Writes the minimiser, or returns false if the polyhedron is empty. */
    public boolean solve(double[] g, double[] x) {
        excused.clear();
        settle(g, x);
        for (int k = mostNegative(); k >= 0; k = mostNegative()) {
            drop(k);
            settle(g, x);
        }
        for (int changes = 0; changes < CHANGES_PER_LINE * faces.count(); changes++) {
            int line = mostViolated(x);
            if (line < 0) {
                snap(x);
                return true;
            }
            if (!enforce(line, x)) {
                return false;
            }
            settle(g, x);
        }
        throw new NumericalException("the active set of a block's own constraints does not settle");
    }

    /** The multipliers m of the last solve's first lines, for which {@code Hx - g} is the sum of m times all lines. */
    public double[] multipliers(int count) {
        double[] all = new double[count];
        for (int k = 0; k < factors.count(); k++) {
            if (lines[k] < count) {
                all[lines[k]] = sides[lines[k]] * multipliers[k] / faces.length(lines[k]);
            }
        }
        return all;
    }

    private double bound(int line, int side) {
        return side > 0 ? faces.lower(line) : faces.upper(line);
    }

    /** Finds the minimiser on the active faces. It is built from their bounds, so a distant g does not blur them. */
    private void settle(double[] g, double[] x) {
        int count = factors.count();
        for (int k = 0; k < count; k++) {
            d[k] = sides[lines[k]] * bound(lines[k], sides[lines[k]]);
        }
        factors.solveTransposed(d);
        Arrays.fill(x, 0);
        for (int k = 0; k < n; k++) {
            double pull = Vectors.dot(factors.column(k), g, n);
            multipliers[k] = k < count ? d[k] - pull : 0;
            Vectors.addMultiple(k < count ? d[k] : pull, factors.column(k), x, n);
        }
        factors.solve(multipliers);
    }

    private boolean equation(int position) {
        return faces.lower(lines[position]) == faces.upper(lines[position]);
    }

    private int mostNegative() {
        int worst = -1;
        for (int k = 0; k < factors.count(); k++) {
            if (multipliers[k] < (worst < 0 ? 0 : multipliers[worst]) && !equation(k)) {
                worst = k;
            }
        }
        return worst;
    }

    private int mostViolated(double[] x) {
        int worst = -1;
        double largest = ROUNDING * Vectors.norm(x);
        for (int line = 0; line < sides.length; line++) {
            if (sides[line] == 0) {
                double value = faces.times(line, x);
                double miss = value < faces.lower(line) ? faces.lower(line) - value : value - faces.upper(line);
                if (miss > largest && miss > MISS * faces.terms(line, x) && !excused.get(line)) {
                    worst = line;
                    largest = miss;
                }
            }
        }
        return worst;
    }

    /** Sets d to J' times a normal. Returns its squared length outside the active normals, or 0 if that is rounding. */
    private double outside(int line, int side) {
        for (int k = 0; k < n; k++) {
            d[k] = side * faces.times(line, factors.column(k));
        }
        double squares = Vectors.dot(d, d, factors.count(), n);
        return squares > DEPENDENT * DEPENDENT * Vectors.dot(d, d, n) ? squares : 0;
    }

    /** Makes a violated line active, and drops those whose multipliers reach 0 on the way. */
    private boolean enforce(int line, double[] x) {
        double value = faces.times(line, x);
        byte side = (byte) (value < faces.lower(line) ? 1 : -1);
        double miss = side * (bound(line, side) - value);
        if (miss <= CONFLICT * Vectors.norm(x) && outside(line, side) == 0) {
            excused.set(line);
            return true;
        }
        while (true) {
            double outside = outside(line, side);
            int blocking = firstToVanish();
            double length =
                    blocking < 0 ? Double.POSITIVE_INFINITY : Math.max(0, multipliers[blocking]) / rates[blocking];
            if (outside > 0 && miss <= length * outside) {
                lines[factors.count()] = line;
                sides[line] = side;
                factors.add(d);
                return true;
            }
            if (blocking < 0) {
                return false;
            }
            miss -= length * outside;
            Vectors.addMultiple(-length, rates, multipliers, factors.count());
            drop(blocking);
        }
    }

    /** Sets the rates at which the multipliers fall as that of the normal in d rises. Returns the first to reach 0. */
    private int firstToVanish() {
        int count = factors.count();
        System.arraycopy(d, 0, rates, 0, count);
        factors.solve(rates);
        double least = DEPENDENT * Math.sqrt(Vectors.dot(rates, rates, count));
        int first = -1;
        for (int k = 0; k < count; k++) {
            if (rates[k] > least
                    && !equation(k)
                    && (first < 0 || multipliers[k] / rates[k] < multipliers[first] / rates[first])) {
                first = k;
            }
        }
        return first;
    }

    private void drop(int position) {
        sides[lines[position]] = 0;
        int later = factors.count() - position - 1;
        System.arraycopy(lines, position + 1, lines, position, later);
        System.arraycopy(multipliers, position + 1, multipliers, position, later);
        factors.drop(position);
    }

    /** Puts the variables exactly within their bounds, and on those that are active. */
    private void snap(double[] x) {
        for (int k = 0; k < n; k++) {
            int line = sides.length - n + k;
            x[k] = sides[line] != 0
                    ? bound(line, sides[line])
                    : Math.max(faces.lower(line), Math.min(faces.upper(line), x[k]));
        }
    }
}
