package io.gsadmm.bench.programs;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.qp.internal.ProgramData;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a solver returned.
 *
 * @param status solved, infeasible, unbounded, or any other word
 * @param seconds set-up and solve, from matrices in memory
 * @param loopSeconds the iterations alone, where the solver tells
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record Answer(String status, double seconds, double loopSeconds, int iterations, double[] x) {
    private static final double ACCURACY = 1e-4;

    static Answer none() {
        return new Answer("failed", Double.NaN, Double.NaN, 0, new double[0]);
    }

    /** Reads the fields in order, with spaces between them. */
    static Answer parse(String line) {
        String[] words = line.trim().split(" ", -1);
        return new Answer(
                words[0],
                Double.parseDouble(words[1]),
                Double.parseDouble(words[2]),
                Integer.parseInt(words[3]),
                Arrays.stream(words, 4, words.length)
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    String line() {
        return status + " " + seconds + " " + loopSeconds + " " + iterations + " "
                + Arrays.stream(x).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    /** How an answer fares. */
    public enum Verdict {
        RIGHT,
        WRONG,
        UNSOLVED
    }

    /** Judges the point alone. {@code known} is the optimum, or the word infeasible or unbounded. */
    public Verdict judge(ProgramData data, String known) {
        if (!Set.of("solved", "infeasible", "unbounded").contains(status)) {
            return Verdict.UNSOLVED;
        }
        if (!status.equals("solved") || Character.isLetter(known.charAt(0))) {
            return status.equals(known) ? Verdict.RIGHT : Verdict.WRONG;
        }
        double optimum = Double.parseDouble(known);
        boolean near = Math.abs(objective(data) - optimum) <= ACCURACY * Math.max(1, Math.abs(optimum));
        return near && violation(data) <= ACCURACY ? Verdict.RIGHT : Verdict.WRONG;
    }

    double objective(ProgramData data) {
        double[] curved = new double[x.length];
        data.p().addProduct(0.5, x, curved);
        return data.constant() + Vectors.dot(data.q(), x, x.length) + Vectors.dot(curved, x, x.length);
    }

    /** The largest miss of a row or a bound, over 1 plus its own terms. */
    double violation(ProgramData data) {
        double[] values = new double[data.rowLower().length];
        double[] terms = new double[values.length];
        data.a().addProduct(1, x, values);
        data.a().visit((i, j, value) -> terms[i] += Math.abs(value * x[j]));
        return Math.max(
                violation(values, terms, data.rowLower(), data.rowUpper()),
                violation(x, x, data.lower(), data.upper()));
    }

    private static double violation(double[] values, double[] terms, double[] lower, double[] upper) {
        return Vectors.largest(Vectors.of(values.length, i -> {
            double inside = Math.max(lower[i], Math.min(upper[i], values[i]));
            return (values[i] - inside) / (1 + Math.abs(inside) + Math.abs(terms[i]));
        }));
    }
}
