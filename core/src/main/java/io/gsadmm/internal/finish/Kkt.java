package io.gsadmm.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.SparseLdl;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The Newton system {@code [H + P + P' + theta, A'; A, 0]} of a program. Proximal terms make it quasi-definite, so one
 * ordering serves every step and no pivoting is needed.
 */
final class Kkt {
    private static final double FIRST_PROXIMAL = 1e-11;
    private static final double LEAST_PROXIMAL = 1e-15;
    private static final double STIFFENING = 30;
    private static final double LARGEST_PROXIMAL = 1e-2;
    private static final int MOST_REFINEMENTS = 6;

    private static final double LOOSENING = 10;
    /** A solve that misses its goals by no more still gives a useful step. */
    private static final double BEARABLE_MISS = 100;
    /** A column this short, with a diagonal of its own, is eliminated before the rows: that keeps the pivots large. */
    private static final int SHORT_COLUMN = 10;

    private Program program;
    private final Program planned;
    private final SparseLdl ldl;
    private final int n;
    private final double[] exact;
    private final double[] diagonal;
    private final double[] residual;
    private final double[] trial;
    /** The proximal weights of the columns and of the rows. */
    private double rho = FIRST_PROXIMAL;

    private double delta = FIRST_PROXIMAL;
    private double error;

    private Kkt(Program program, SparseLdl ldl) {
        this.program = program;
        planned = program;
        this.ldl = ldl;
        n = program.columns();
        exact = new double[n + program.rows()];
        diagonal = new double[exact.length];
        residual = new double[exact.length];
        trial = new double[exact.length];
    }

    /** Orders the system, unless a factorisation takes more than {@code mostWork} multiplications. */
    static Optional<Kkt> plan(Program program, double mostWork) {
        int n = program.columns();
        int[] counts = new int[n];
        program.a.visit((i, j, value) -> counts[j]++);
        program.p.visit((i, j, value) -> {
            counts[i] = Integer.MAX_VALUE;
            counts[j] = Integer.MAX_VALUE;
        });
        IntPredicate first = j -> j < n
                && counts[j] <= SHORT_COLUMN
                && (program.h[j] > 0 || Double.isFinite(program.lower[j]) || Double.isFinite(program.upper[j]));
        return SparseLdl.plan(n + program.rows(), visitor -> visit(program, visitor), first, mostWork)
                .map(ldl -> new Kkt(program, ldl));
    }

    /** The system of another program with this one's ordering and memory, if the patterns are the same. */
    Optional<Kkt> reuse(Program other) {
        boolean same = other.columns() == n
                && other.rows() == planned.rows()
                && other.a.samePattern(planned.a)
                && other.p.samePattern(planned.p);
        return same ? Optional.of(new Kkt(other, ldl)) : Optional.empty();
    }

    private static void visit(Program program, LinearMap.EntryVisitor visitor) {
        program.p.visit(visitor);
        program.a.visit((i, j, value) -> visitor.entry(program.columns() + i, j, value));
    }

    /** Takes the numbers of a program that is the planned one, perhaps without its costs. */
    void load(Program numbers) {
        program = numbers;
        boolean bare = numbers.p.count() < planned.p.count();
        ldl.refill(visitor -> visit(planned, (i, j, value) -> visitor.entry(i, j, bare && i < n ? 0 : value)));
        restart();
    }

    double bytes() {
        return ldl.bytes();
    }

    /** About how many multiplications an interior-point step takes. */
    double stepWork() {
        return ldl.multiplications()
                + 12.0 * (ldl.entries() + program.a.count() + program.p.count())
                + 60.0 * exact.length;
    }

    void restart() {
        rho = FIRST_PROXIMAL;
        delta = FIRST_PROXIMAL;
    }

    /** {@code softness} is minus the diagonal of the rows' block, which makes the rows a least-squares term. */
    boolean factorise(double[] theta, double softness) {
        for (int j = 0; j < n; j++) {
            exact[j] = program.h[j] + theta[j];
        }
        Arrays.fill(exact, n, exact.length, -softness);
        for (; Math.max(rho, delta) <= LARGEST_PROXIMAL; rho *= STIFFENING, delta *= STIFFENING) {
            for (int i = 0; i < exact.length; i++) {
                diagonal[i] = exact[i] + (i < n ? rho : -delta);
            }
            if (ldl.factoriseMending(diagonal)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Learns from a solve that missed its goals. If a proximal term held it back, that term is weakened for the next
     * factorisation. If the factors have lost their digits, the term that does less harm is strengthened.
     *
     * @return whether the system should be factorised and solved again
     */
    boolean adapt(double[] x, double primalGoal, double dualGoal) {
        double dualPull = rho * Math.sqrt(Vectors.dot(x, x, 0, n)) / dualGoal;
        double primalPull = delta * Math.sqrt(Vectors.dot(x, x, n, x.length)) / primalGoal;
        boolean primal = primalPull > dualPull;
        if (error <= 3 * Math.max(primalPull, dualPull)) {
            delta = primal ? Math.max(LEAST_PROXIMAL, delta / LOOSENING) : delta;
            rho = primal ? rho : Math.max(LEAST_PROXIMAL, rho / LOOSENING);
            return false;
        }
        if (error <= BEARABLE_MISS) {
            return false;
        }
        rho *= primal ? STIFFENING : 1;
        delta *= primal ? 1 : STIFFENING;
        return true;
    }

    /**
     * Solves, and refines the answer against the system without proximal terms while that pays.
     *
     * @param primalGoal the error in the rows that is good enough
     * @param dualGoal the same in the columns
     */
    void solve(double[] right, double[] out, double primalGoal, double dualGoal) {
        System.arraycopy(right, 0, out, 0, out.length);
        ldl.solve(out);
        error = measure(right, out, primalGoal, dualGoal);
        for (int k = 0; k < MOST_REFINEMENTS && error > 1; k++) {
            ldl.solve(residual);
            for (int i = 0; i < out.length; i++) {
                trial[i] = out[i] + residual[i];
            }
            double before = error;
            double after = measure(right, trial, primalGoal, dualGoal);
            if (after < before) {
                System.arraycopy(trial, 0, out, 0, out.length);
                error = after;
            }
            if (!(after < before / 2)) {
                break;
            }
        }
    }

    /** The factor by which the last solve missed its goals. */
    double error() {
        return error;
    }

    private double measure(double[] right, double[] x, double primalGoal, double dualGoal) {
        for (int i = 0; i < x.length; i++) {
            residual[i] = right[i] - exact[i] * x[i];
        }
        program.p.addProduct(-1, x, residual);
        program.p.addTransposedProduct(-1, x, residual);
        program.a.subtractBorder(n, x, residual);
        double dual = Vectors.dot(residual, residual, 0, n) / (dualGoal * dualGoal);
        return Math.sqrt(dual + Vectors.dot(residual, residual, n, x.length) / (primalGoal * primalGoal));
    }
}
