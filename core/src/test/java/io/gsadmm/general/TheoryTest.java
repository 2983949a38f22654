package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The paper's statements, checked on the engine's own iterates. */
class TheoryTest {
    private static final int CASES = 40;

    private final Random random = new Random(2018);

    /** Legal parameters with (tau, s) drawn from the part of G where tau passes a test. */
    private Settings draw(DoublePredicate wanted, double sigma1, double sigma2) {
        while (true) {
            double tau = random.nextDouble(-1, 1.7);
            double s = random.nextDouble(-1, 1.7);
            if (tau + s > 0.05 && 1 + tau + s - tau * tau - s * s - tau * s > 0.02 && wanted.test(tau)) {
                return Settings.paper(random.nextDouble(0.2, 3), tau, s, sigma1, sigma2);
            }
        }
    }

    private Settings draw(DoublePredicate wanted, QuadraticInstance instance) {
        return draw(wanted, sigma(instance.problem.p()), sigma(instance.problem.q()));
    }

    private double sigma(int blocks) {
        return blocks - 1 + random.nextDouble(0.01, 1);
    }

    private QuadraticInstance instance() {
        return new QuadraticInstance(random, 1 + random.nextInt(4), 1 + random.nextInt(4));
    }

    private static double[][] minus(double[][] a, double[][] b) {
        return IntStream.range(0, a.length)
                .mapToObj(k -> Draws.minus(a[k], b[k]))
                .toArray(double[][]::new);
    }

    private static double square(double[] v) {
        return Draws.dot(v, v);
    }

    /** The squared norm of a group's part in H_x or H_y, over beta. */
    private static double groupNorm(QuadraticInstance instance, double[][] w, int from, int to, double sigma) {
        double own = IntStream.range(from, to)
                .mapToDouble(k -> square(instance.image(w, k, k + 1)))
                .sum();
        return (1 + sigma) * own - square(instance.image(w, from, to));
    }

    /** |w^k - w|_H^2 + xi_3 |A x^k + B y^k - c|^2 + xi_4 |y^k - y^{k-1}|_{H_y}^2. */
    private static double quantity(
            QuadraticInstance instance, Settings settings, List<double[][]> points, int k, double[][] w) {
        int p = instance.problem.p();
        int end = w.length - 1;
        double beta = settings.beta().orElseThrow();
        double tau = settings.tau().orElseThrow();
        double s = settings.s().orElseThrow();
        double sigma2 = settings.sigma2().orElseThrow();
        double[][] error = minus(points.get(k), w);
        double[] by = instance.image(error, p, end);
        double h = beta * groupNorm(instance, error, 0, p, settings.sigma1().orElseThrow())
                + beta * groupNorm(instance, error, p, end, sigma2)
                + beta * (1 - tau * s / (tau + s)) * square(by)
                - 2 * tau / (tau + s) * Draws.dot(by, error[end])
                + square(error[end]) / (beta * (tau + s));
        double[][] change = minus(points.get(k), points.get(k - 1));
        return h
                + beta * (1 - s) * (1 - s) / (1 + tau) * square(instance.residual(points.get(k)))
                + beta * (1 - tau) / (1 + tau) * groupNorm(instance, change, p, end, sigma2);
    }

    @Test
    void theQuantityOfTheCorollaryNeverRises() {
        for (int trial = 0; trial < CASES; trial++) {
            QuadraticInstance instance = instance();
            Settings settings = draw(tau -> tau <= 1, instance);
            List<double[][]> points = instance.iterates(settings, 100);
            double first = quantity(instance, settings, points, 1, instance.solution);
            double last = first;
            for (int k = 2; k < points.size(); k++) {
                double next = quantity(instance, settings, points, k, instance.solution);
                assertThat(next).as("case %d, iteration %d", trial, k).isBetween(0.0, last + 1e-14 * first);
                last = next;
            }
            assertThat(last).isLessThan(first);
        }
    }

    private static double[][] average(QuadraticInstance instance, Settings settings, int t) {
        WarmStart mean = instance.solve(settings.withErgodicAverage(true)
                        .withMaxIterations(t + 1)
                        .withStoppingRule(iterate -> Optional.empty()))
                .ergodicAverage()
                .orElseThrow();
        return IntStream.rangeClosed(0, mean.blockCount())
                .mapToObj(k -> k == mean.blockCount() ? mean.multiplier() : mean.block(k))
                .toArray(double[][]::new);
    }

    @Test
    void theErgodicAverageIsTheMeanOfThePredictions() {
        QuadraticInstance instance = new QuadraticInstance(random, 2, 2);
        Settings settings = Settings.paper(0.7, 0.5, 1.2, 1.5, 1.5);
        int t = 6;
        List<double[][]> points = instance.iterates(settings, t + 1);
        double[][] left = average(instance, settings, t);
        for (int k = 1; k <= t; k++) {
            double[][] before = points.get(k);
            double[][] term = points.get(k + 1).clone();
            double[] residual = instance.residual(new double[][] {term[0], term[1], before[2], before[3], before[4]});
            term[4] = Draws.vector(residual.length, i -> before[4][i] - 0.7 * residual[i]);
            Arrays.setAll(left, part -> Draws.vector(left[part].length, j -> left[part][j] - term[part][j] / t));
        }
        assertThat(Arrays.stream(left).mapToDouble(Draws::largest)).allMatch(error -> error < 1e-12);
    }

    @Test
    void theErgodicBoundHoldsAtTheSolutionAndAroundIt() {
        for (int trial = 0; trial < CASES; trial++) {
            QuadraticInstance instance = instance();
            Settings settings = draw(tau -> tau <= 1, instance);
            List<double[][]> points = instance.iterates(settings, 1);
            for (int t : new int[] {1, 5, 30, 200}) {
                double[][] mean = average(instance, settings, t);
                for (double radius : new double[] {0, 0.1, 1}) {
                    double[][] w = Arrays.stream(instance.solution)
                            .map(part -> Draws.vector(part.length, j -> part[j] + radius * random.nextGaussian()))
                            .toArray(double[][]::new);
                    int end = w.length - 1;
                    double[][] away = minus(mean, w);
                    double gap = instance.objective(mean)
                            - instance.objective(w)
                            - Draws.dot(w[end], instance.image(away, 0, end))
                            + Draws.dot(away[end], instance.residual(w));
                    assertThat(gap)
                            .as("case %d, t = %d", trial, t)
                            .isLessThanOrEqualTo(quantity(instance, settings, points, 1, w) / (2 * t));
                }
            }
        }
    }

    private static void converges(QuadraticInstance instance, Settings settings) {
        Result result = instance.solve(settings.withTolerance(1e-8));
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        for (int k = 0; k < instance.solution.length - 1; k++) {
            assertThat(result.block(k)).containsExactly(instance.solution[k], within(1e-4));
        }
    }

    @Test
    void pointsOfGOutsideKConverge() {
        for (int trial = 0; trial < CASES / 2; trial++) {
            QuadraticInstance instance = instance();
            converges(instance, draw(tau -> tau > 1, instance));
        }
    }

    @Test
    void bothSpecialCasesConverge() {
        for (int trial = 0; trial < CASES / 4; trial++) {
            int many = 1 + random.nextInt(4);
            converges(new QuadraticInstance(random, many, 1), draw(tau -> true, sigma(many), 0));
            converges(new QuadraticInstance(random, 1, many), draw(tau -> true, 0, sigma(many)));
        }
    }
}
