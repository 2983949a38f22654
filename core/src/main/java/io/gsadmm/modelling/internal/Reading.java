package io.gsadmm.modelling.internal;

import io.gsadmm.Certificate;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result in the model's terms. It keeps what it needs, so later changes of the draft do not reach it. */
public final class Reading {
    private final Layout layout;
    private final Problem problem;
    private final Result result;
    private final List<Clause> clauses;
    private final double[] point;
    private final Supplier<Map<Integer, double[]>> prices;
    private @Nullable Map<Integer, double[]> known;

    public Reading(Layout layout, Problem problem, Result result) {
        this.layout = layout;
        this.problem = problem;
        this.result = result;
        Draft stated = layout.draft.copy();
        clauses = IntStream.range(0, stated.clauses()).mapToObj(stated::clause).toList();
        point = columns(result::block);
        readCopies();
        prices = () -> new Prices(layout, stated, problem, result).all();
    }

    private double[] columns(IntFunction<double[]> blocks) {
        double[] all = new double[layout.draft.columns()];
        for (Part part : layout.parts) {
            double[] block = part.isSlack() ? all : blocks.apply(part.index);
            int[] columns = part.holders.get(0).columns();
            for (int j = 0; j < columns.length; j++) {
                all[columns[j]] = block[j];
            }
        }
        return all;
    }

    /** A copy agrees with its variable to the tolerance, and has the exact zeros and bounds of its own function. */
    private void readCopies() {
        List<Band> copies = layout.bands.stream()
                .filter(band -> band.slack.isPresent() && band.linear.selects())
                .toList();
        for (Band band : copies) {
            Clause clause = clauses.get(band.clause);
            if (!clause.bounds() && clause.quadratic().isEmpty()) {
                double[] copy = result.block(layout.ofClause(band.clause).orElseThrow().index);
                band.linear.visit((i, j, value) -> point[j] = copy[i] / value);
            }
        }
        for (Clause clause : clauses) {
            if (clause.bounds() && clause.linear().selects()) {
                clause.linear().visit((i, j, value) -> {
                    double row = value * point[j];
                    double inside = Math.max(clause.least(i), Math.min(clause.most(i), row));
                    point[j] = inside == row ? point[j] : inside / value;
                });
            }
        }
    }

    public double objective() {
        return layout.draft.sign() * result.objective() + 0.0;
    }

    public double[] value(Linear linear, double[] offset) {
        return image(linear, point, offset.clone());
    }

    /** How fast rows change along the ray of an unbounded model. */
    public Optional<double[]> ray(Linear linear) {
        return result.certificate()
                .filter(found -> result.status() == Status.UNBOUNDED)
                .map(found -> image(linear, columns(found::ray), new double[linear.rows()]));
    }

    private static double[] image(Linear linear, double[] x, double[] sum) {
        linear.visit((i, j, value) -> {
            Require.that(j < x.length, "the expression holds a variable that was made after the solve");
            sum[i] += value * x[j];
        });
        return sum;
    }

    public synchronized double[] price(int clause) {
        known = known == null ? prices.get() : known;
        return known.getOrDefault(clause, new double[clauses.get(clause).size()])
                .clone();
    }

    /** The constraints on the conflicting rows, and then those in the functions of the variables on those rows. */
    public List<Integer> conflicts() {
        Band[] ofRow = new Band[problem.rows()];
        layout.bands.forEach(band -> Arrays.fill(ofRow, band.firstRow, band.firstRow + band.linear.rows(), band));
        List<Band> bands = Arrays.stream(
                        result.certificate().map(Certificate::conflictingRows).orElse(new int[0]))
                .mapToObj(row -> ofRow[row])
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Stream<Integer> held = bands.stream()
                .flatMap(band -> band.parts.stream())
                .filter(part -> !part.isSlack())
                .distinct()
                .flatMap(part -> part.holders.get(0).clauses().stream());
        return Stream.concat(bands.stream().flatMap(band -> band.clauses().stream()), held)
                .filter(clause -> clauses.get(clause).kind() != Clause.Kind.TERM)
                .toList();
    }
}
