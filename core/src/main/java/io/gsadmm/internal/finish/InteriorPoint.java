package io.gsadmm.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A proximal primal-dual interior-point method, with Mehrotra's predictor and corrector, for a scaled program. */
final class InteriorPoint {
    private static final int MOST_CENTRINGS = 2;
    /** A linear solve may leave this share of the residual that the step is to remove. */
    private static final double INEXACTNESS = 1e-2;

    private static final double ROUNDING = 1e-15;
    /** The second-order term of a predictor shorter than this is mostly error, and is damped. */
    private static final double SHORT_PREDICTOR = 0.1;
    /** A step this long needs no further centring. */
    private static final double LONG_STEP = 0.7;
    /** So many short steps in a row move the point back from its bounds, by this factor. */
    private static final int LONGEST_CRAWL = 6;

    private static final double SHORT_STEP = 0.2;
    private static final double WIDENING = 100;
    private static final int MOST_WIDENINGS = 2;

    private final Program program;
    private final Kkt kkt;
    private final Barrier barrier;
    private final int[] slacks;
    private final int n;
    private final double softness;
    private final double[] x;
    private final double[] y;
    private final double[] theta;
    private final double[] costs;
    private final double[] shortfall;
    private final double[] right;
    /** The step in x, then minus the step in y. */
    private double[] step;

    private double[] kept;
    private double primalGoal;
    private double dualGoal;
    private double primalLength;
    private double dualLength;
    private int crawl;
    private int widenings;
    private double gap;
    private double objective;

    /** Starts from a rough solution, whose arrays it takes over. */
    InteriorPoint(Program program, Kkt kkt, double[] x, double[] y, double softness, double width) {
        this.softness = softness;
        this.program = program;
        this.kkt = kkt;
        this.x = x;
        this.y = y;
        n = x.length;
        barrier = new Barrier(program);
        slacks = program.slackEntries();
        theta = new double[n];
        costs = new double[n];
        shortfall = new double[y.length];
        right = new double[n + y.length];
        step = new double[right.length];
        kept = new double[right.length];
        Arrays.setAll(x, j -> program.clip(j, x[j]));
        program.gradient(x, costs);
        program.a.addTransposedProduct(-1, y, costs);
        double cost = Math.max(1, Vectors.norm(costs) / Math.sqrt(n + 1.0));
        barrier.start(x, costs, width, width * cost);
        linearise();
    }

    private void linearise() {
        program.gradient(x, costs);
        objective =
                (Vectors.dot(costs, x, n) + Vectors.dot(program.q, x, n) + softness * Vectors.dot(y, y, y.length)) / 2;
        program.a.addTransposedProduct(-1, y, costs);
        barrier.linearise(x, theta, costs);
        program.shortfall(x, shortfall);
        Vectors.addMultiple(-softness, y, shortfall, y.length);
        gap = barrier.gap(0, 0);
        double xSize = 1 + Vectors.norm(x);
        double ySize = 1 + Vectors.norm(y);
        primalGoal = INEXACTNESS * Math.max(Vectors.norm(shortfall), Math.min(gap / ySize, 1) * INEXACTNESS)
                + ROUNDING * xSize;
        dualGoal =
                INEXACTNESS * Math.max(Vectors.norm(costs), Math.min(gap / xSize, 1) * INEXACTNESS) + ROUNDING * ySize;
    }

    /** Takes a step. Returns false if the arithmetic allows no more. */
    boolean step() {
        if (crawl >= LONGEST_CRAWL && widenings++ < MOST_WIDENINGS) {
            // Short steps mean that the solution lies far beyond the start.
            crawl = 0;
            barrier.widen(x, WIDENING);
            kkt.restart();
            linearise();
        }
        if (!predict()) {
            return false;
        }
        double ratio = gap > 0 ? barrier.gap(primalLength, dualLength) / gap : 0;
        double target = Math.min(1, ratio * ratio * ratio) * gap / Math.max(1, barrier.count());
        double reached = Math.min(primalLength, dualLength);
        barrier.correct(target, reached < SHORT_PREDICTOR ? reached : 1);
        solve();
        for (int k = 0; k < MOST_CENTRINGS && Math.min(primalLength, dualLength) < LONG_STEP && centre(target); ) {
            k++;
        }
        double share = Math.max(0.99, Math.min(0.9999, 1 - ratio));
        primalLength = Math.min(1, share * barrier.longestPrimalStep());
        dualLength = Math.min(1, share * barrier.longestDualStep());
        if (!Double.isFinite(Vectors.norm(step))) {
            return false;
        }

        Vectors.addMultiple(primalLength, step, x, n);
        for (int i = 0; i < y.length; i++) {
            y[i] -= dualLength * step[n + i];
        }
        barrier.move(primalLength, dualLength);
        crawl = Math.min(primalLength, dualLength) < SHORT_STEP && error() > 1e-6 ? crawl + 1 : 0;
        linearise();
        return Double.isFinite(gap + objective);
    }

    /** Factorises and finds the predictor, with proximal terms that are neither too weak nor too strong. */
    private boolean predict() {
        barrier.predict();
        for (int tries = 1; kkt.factorise(theta, softness); tries++) {
            solve();
            if (kkt.error() <= 1 || !kkt.adapt(step, primalGoal, dualGoal) || tries == 4) {
                return true;
            }
        }
        return false;
    }

    private void solve() {
        for (int j = 0; j < n; j++) {
            right[j] = -costs[j];
        }
        System.arraycopy(shortfall, 0, right, n, shortfall.length);
        barrier.addPull(right);
        kkt.solve(right, step, primalGoal, dualGoal);
        barrier.follow(step);
        primalLength = Math.min(1, barrier.longestPrimalStep());
        dualLength = Math.min(1, barrier.longestDualStep());
    }

    /** Tries for a longer step. Returns false, with the step as it was, if it finds none. */
    private boolean centre(double target) {
        double primal = primalLength;
        double dual = dualLength;
        barrier.centre(target, Math.min(1, 1.5 * primal + 0.2), Math.min(1, 1.5 * dual + 0.2));
        swap();
        solve();
        if (primalLength + dualLength >= 1.01 * (primal + dual)
                && Math.min(primalLength, dualLength) >= 0.9 * Math.min(primal, dual)) {
            return true;
        }
        swap();
        barrier.swap();
        primalLength = primal;
        dualLength = dual;
        return false;
    }

    private void swap() {
        double[] other = step;
        step = kept;
        kept = other;
    }

    /** The largest of the relative residuals and gap, in norms: a cheap sign of how far there is to go. */
    double error() {
        double primal = Vectors.norm(shortfall) / (1 + Vectors.norm(program.b) + Vectors.norm(x));
        double dual = Vectors.norm(costs) / (1 + Vectors.norm(program.q) + Vectors.norm(y));
        return Math.max(Math.max(primal, dual), gap / (1 + Math.abs(objective)));
    }

    /** Whether the gap has fallen so far that further steps cannot change the point. */
    boolean exhausted() {
        boolean closed = gap <= 1e-26 * Math.abs(objective);
        return barrier.count() > 0 ? closed || gap < 1e-60 : closed && error() < ROUNDING;
    }

    /** The length of b - A x, beside the data. */
    double infeasibility() {
        return (Vectors.norm(shortfall) + softness * Vectors.norm(y)) / (1 + Vectors.norm(program.b));
    }

    /** The point with binding bounds met exactly, and free slacks taking up what that leaves of their rows. */
    double[] point() {
        double[] point = Vectors.of(n, j -> program.clip(j, x[j]));
        barrier.snap(point);
        double[] rest = new double[y.length];
        program.shortfall(point, rest);
        for (int j = 0; j < n; j++) {
            if (isFreeSlack(j, point) && program.h[j] == 0) {
                int row = program.a.row(slacks[j]);
                double entry = program.a.value(slacks[j]);
                double moved = program.clip(j, point[j] + rest[row] / entry);
                rest[row] -= entry * (moved - point[j]);
                point[j] = moved;
            }
        }
        return point;
    }

    /** The multiplier, exact in each row that has a free slack at that point. */
    double[] multiplier(double[] point) {
        double[] multiplier = y.clone();
        for (int j = 0; j < n; j++) {
            if (isFreeSlack(j, point) && program.h[j] == 0) {
                multiplier[program.a.row(slacks[j])] = program.q[j] / program.a.value(slacks[j]);
            }
        }
        return multiplier;
    }

    private boolean isFreeSlack(int j, double[] point) {
        return slacks[j] >= 0 && point[j] > program.lower[j] && point[j] < program.upper[j];
    }

    /** The multiplier or its last step, if either looks like weights of rows that conflict. */
    List<double[]> conflicts() {
        return Stream.of(y, Vectors.of(y.length, i -> -step[n + i]))
                .filter(this::conflicts)
                .toList();
    }

    private boolean conflicts(double[] v) {
        double[] u = new double[n];
        program.a.addTransposedProduct(1, v, u);
        double margin = Vectors.dot(program.b, v, v.length);
        double unbounded = 0;
        for (int j = 0; j < n; j++) {
            double bound = u[j] > 0 ? program.upper[j] : program.lower[j];
            margin -= Double.isFinite(bound) ? u[j] * bound : 0;
            unbounded += Double.isFinite(bound) ? 0 : Math.abs(u[j]);
        }
        return margin > 1e3 * unbounded && margin > 1e-12 * Vectors.norm(v) * Vectors.norm(program.b);
    }

    /** The last step in x, if it looks like a ray: far longer than the data, downhill, and along the rows. */
    Optional<double[]> ray() {
        double length = Math.sqrt(Vectors.dot(step, step, n));
        if (!(length > 1e4 && Vectors.dot(program.q, step, n) < 0)) {
            return Optional.empty();
        }
        double[] ray =
                Vectors.of(n, j -> Double.isFinite(step[j] > 0 ? program.upper[j] : program.lower[j]) ? 0 : step[j]);
        double[] image = new double[y.length];
        program.a.addProduct(1, ray, image);
        return Vectors.norm(image) < 1e-8 * Vectors.norm(ray) ? Optional.of(ray) : Optional.empty();
    }
}
