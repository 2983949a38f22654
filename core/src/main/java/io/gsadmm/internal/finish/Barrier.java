package io.gsadmm.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The finite bounds of a program, each with its slack s and its multiplier z, and a step in both. */
final class Barrier {
    /** A bound this many typical slacks away gets a smaller multiplier, lest it rule the mean of s z. */
    private static final double DISTANT = 100;

    private final int[] column;
    /** 1 for a lower bound and -1 for an upper one, so that {@code s = sign (x - bound)} at a feasible point. */
    private final double[] sign;

    private final double[] bound;
    private final double[] s;
    private final double[] z;
    private final double[] inverse;
    /** {@code sign (x - bound) - s}. */
    private final double[] miss;
    /** What a full step is to add to each s z. */
    private double[] wish;

    private double[] ds;
    private double[] dz;
    private double[] keptWish;
    private double[] keptDs;
    private double[] keptDz;
    private final boolean[] active;

    Barrier(Program program) {
        int n = program.columns();
        int[] sides = IntStream.range(0, 2 * n)
                .filter(k -> Double.isFinite((k % 2 == 0 ? program.lower : program.upper)[k / 2]))
                .toArray();
        int count = sides.length;
        column = new int[count];
        Arrays.setAll(column, k -> sides[k] / 2);
        sign = Vectors.of(count, k -> sides[k] % 2 == 0 ? 1 : -1);
        bound = Vectors.of(count, k -> (sign[k] > 0 ? program.lower : program.upper)[column[k]]);
        s = new double[count];
        z = new double[count];
        inverse = new double[count];
        miss = new double[count];
        wish = new double[count];
        ds = new double[count];
        dz = new double[count];
        keptWish = new double[count];
        keptDs = new double[count];
        keptDz = new double[count];
        active = new boolean[count];
    }

    /** Starts well inside the bounds, from a point and its reduced costs. */
    void start(double[] x, double[] costs, double amount, double cost) {
        for (int k = 0; k < s.length; k++) {
            s[k] = Math.max(0, sign[k] * (x[column[k]] - bound[k])) + amount;

            z[k] = (Math.max(0, sign[k] * costs[column[k]]) + cost) * Math.min(1, DISTANT * amount / s[k]);
        }
    }

    /** Moves far inside the bounds again, by a multiple of the typical slack and multiplier. */
    void widen(double[] x, double factor) {
        double amount = factor * (1 + Vectors.norm(x) / Math.sqrt(x.length));
        double cost = factor * (1 + Vectors.norm(z) / Math.sqrt(z.length));
        for (int k = 0; k < s.length; k++) {
            s[k] += amount;
            z[k] = (z[k] + cost) * Math.min(1, DISTANT * amount / s[k]);
        }
    }

    /** Notes the point x. Writes z / s for each column, and takes the multipliers from the reduced costs. */
    void linearise(double[] x, double[] theta, double[] costs) {
        Arrays.fill(theta, 0);
        for (int k = 0; k < s.length; k++) {
            inverse[k] = 1 / s[k];
            miss[k] = sign[k] * (x[column[k]] - bound[k]) - s[k];
            theta[column[k]] += z[k] * inverse[k];
            costs[column[k]] -= sign[k] * z[k];
        }
    }

    /** The sum of s z after steps of these lengths. */
    double gap(double primal, double dual) {
        double sum = 0;
        for (int k = 0; k < s.length; k++) {
            sum += (s[k] + primal * ds[k]) * (z[k] + dual * dz[k]);
        }
        return sum;
    }

    int count() {
        return s.length;
    }

    /** Aims at s z = 0. */
    void predict() {
        for (int k = 0; k < s.length; k++) {
            wish[k] = -s[k] * z[k];
        }
    }

    /** Aims at s z = target, allowing for a share of the last step's second-order term, as Mehrotra does. */
    void correct(double target, double share) {
        for (int k = 0; k < s.length; k++) {
            // The predictor shows which of the two is on its way to 0, whatever their units.
            active[k] = ds[k] * z[k] < dz[k] * s[k];
            wish[k] = target - s[k] * z[k] - share * ds[k] * dz[k];
        }
    }

    /**
     * Keeps the step, and aims to bring the products that longer steps would leave back near the target, as Gondzio
     * does.
     */
    void centre(double target, double primal, double dual) {
        swap();
        for (int k = 0; k < s.length; k++) {
            double product = (s[k] + primal * keptDs[k]) * (z[k] + dual * keptDz[k]);
            double change =
                    product < target / 10 ? target / 10 - product : product > 10 * target ? 10 * target - product : 0;
            wish[k] = keptWish[k] + (change < -10 * target ? -10 * target : change);
        }
    }

    /** Trades the step for the kept one. */
    void swap() {
        double[] other = wish;
        wish = keptWish;
        keptWish = other;
        other = ds;
        ds = keptDs;
        keptDs = other;
        other = dz;
        dz = keptDz;
        keptDz = other;
    }

    /** Adds the bounds' part to the right-hand side of the Newton system. */
    void addPull(double[] right) {
        for (int k = 0; k < s.length; k++) {
            right[column[k]] += sign[k] * (wish[k] - z[k] * miss[k]) * inverse[k];
        }
    }

    /** Completes the step from its part in x. */
    void follow(double[] dx) {
        for (int k = 0; k < s.length; k++) {
            ds[k] = sign[k] * dx[column[k]] + miss[k];
            dz[k] = (wish[k] - z[k] * ds[k]) * inverse[k];
        }
    }

    double longestPrimalStep() {
        return longest(s, ds);
    }

    double longestDualStep() {
        return longest(z, dz);
    }

    private static double longest(double[] values, double[] step) {
        double length = 2;
        for (int k = 0; k < values.length; k++) {
            if (values[k] + length * step[k] < 0) {
                length = -values[k] / step[k];
            }
        }
        return length;
    }

    void move(double primal, double dual) {
        Vectors.addMultiple(primal, ds, s, s.length);
        Vectors.addMultiple(dual, dz, z, z.length);
    }

    /** Puts each variable whose bound binds exactly on it. */
    void snap(double[] x) {
        for (int k = 0; k < s.length; k++) {
            x[column[k]] = active[k] ? bound[k] : x[column[k]];
        }
    }
}
