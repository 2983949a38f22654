package io.gsadmm.cli.report;

import io.gsadmm.Status;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.Score;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Estimates whose pictures are known in advance. */
final class Fixtures {
    static final List<String> ODD_NAMES = List.of(
            "</script><script>errors.push(1)</script>", "=1+1", "<!--<script>", "a\0b\n\"&amp;]]>", "é😀\uD800");

    /** How {@link #ODD_NAMES} must read. */
    static final List<String> ODD_NAMES_SHOWN =
            List.of(ODD_NAMES.get(0), "=1+1", "<!--<script>", "a␀b␊\"&amp;]]>", "é😀\uFFFD");

    private Fixtures() {}

    static List<String> names(int n) {
        return IntStream.range(0, n).mapToObj(i -> "v" + i).toList();
    }

    static Network network(String label, double[][] sparse, double[][] factors) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < sparse.length; i++) {
            for (int j = i + 1; j < sparse.length; j++) {
                if (sparse[i][j] != 0) {
                    double partial = -sparse[i][j] / Math.sqrt(sparse[i][i]) / Math.sqrt(sparse[j][j]);
                    edges.add(new Edge(i, j, sparse[i][j], partial));
                }
            }
        }
        edges.sort(Comparator.comparingDouble(edge -> -Math.abs(edge.partialCorrelation())));
        return new Network(label, sparse, edges, factors);
    }

    static Networks single(double[][] sparse, double[][] factors) {
        return new Networks(names(sparse.length), List.of(network("data.csv", sparse, factors)));
    }

    static double[][] diagonal(int n, double value) {
        double[][] s = new double[n][n];
        for (int i = 0; i < n; i++) {
            s[i][i] = value;
        }
        return s;
    }

    static void set(double[][] s, int i, int j, double value) {
        s[i][j] = value;
        s[j][i] = value;
    }

    /** Five variables: partial correlations +0.5 on (0, 1), -0.25 on (1, 2) and +0.125 on (2, 3); the last is alone. */
    static double[][] chain() {
        double[][] s = diagonal(5, 4);
        set(s, 0, 1, -2);
        set(s, 1, 2, 1);
        set(s, 2, 3, -0.5);
        return s;
    }

    /** Two orthogonal factors for {@link #chain}, with eigenvalues 0.75 and 0.25. */
    static double[][] twoFactors() {
        return new double[][] {{0.5, 0}, {0.5, 0}, {-0.5, 0}, {0, 0.3}, {0, 0.4}};
    }

    /** Variable i is in group i % groups. Pairs within a group have strong edges; others, weak ones at random. */
    static double[][] planted(int n, int groups, double weakShare) {
        Random random = new Random(7);
        double[][] s = diagonal(n, 1);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if ((i - j) % groups == 0) {
                    set(s, i, j, -0.05 - 0.05 * random.nextDouble());
                } else if (random.nextDouble() < weakShare) {
                    set(s, i, j, 0.005 * random.nextGaussian());
                }
            }
        }
        return s;
    }

    static double[][] randomFactors(int n, int rank) {
        Random random = new Random(11);
        return IntStream.range(0, n)
                .mapToObj(i -> random.doubles(rank, -0.1, 0.1).toArray())
                .toArray(double[][]::new);
    }

    static Residuals residuals(int iterations) {
        Residuals residuals = new Residuals();
        for (int k = 1; k <= iterations; k++) {
            residuals.add(k, 1.0 / k / k, 0.5 / k);
        }
        return residuals;
    }

    static Score score(double nu, double mu, double value) {
        return new Score(nu, mu, value, 0, 0, Status.SOLVED);
    }

    /** Adds four values of nu for each mu; the second point is chosen. */
    static HtmlReport withScores(HtmlReport report, double... mus) {
        List<Score> points = new ArrayList<>();
        for (double mu : mus) {
            for (double nu : new double[] {0.05, 0.1, 0.2, 0.4}) {
                points.add(score(nu, mu, 100 + Math.abs(points.size() - 1)));
            }
        }
        return report.scores(Criterion.EBIC, points, points.get(1));
    }

    static String html(HtmlReport report) throws IOException {
        var out = new ByteArrayOutputStream();
        report.write(out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
