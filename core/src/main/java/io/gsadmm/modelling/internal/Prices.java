package io.gsadmm.modelling.internal;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Constrained;
import io.gsadmm.internal.function.Domains;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The dual price of each constraint. That of an equation is its rows' multiplier. The others lie inside a block's
 * function, and are found by splitting the block's subgradient among its clauses.
 */
final class Prices {
    /** A prox this short shows a function's slope to half the digits. */
    private static final double PROBE = 1e-8;

    private final Layout layout;
    private final Draft draft;
    private final Problem problem;
    private final Result result;
    private final double[] multiplier;
    private final Map<Integer, double[]> prices = new HashMap<>();

    /** {@code draft} holds the numbers that were solved for. */
    Prices(Layout layout, Draft draft, Problem problem, Result result) {
        this.layout = layout;
        this.draft = draft;
        this.problem = problem;
        this.result = result;
        multiplier = result.multiplier();
    }

    Map<Integer, double[]> all() {
        for (Band band : layout.bands) {
            if (band.slack.isEmpty()) {
                prices.put(
                        band.clause, Arrays.copyOfRange(multiplier, band.firstRow, band.firstRow + band.linear.rows()));
            }
        }
        layout.parts.stream().filter(part -> !part.isFactorised()).forEach(this::split);
        prices.replaceAll((clause, price) -> Vectors.of(price.length, i -> draft.sign() * price[i] + 0.0));
        return prices;
    }

    private void split(Part part) {
        Block block = problem.blocks().get(part.index);
        double[] x = result.block(part.index);
        double[] subgradient = new double[x.length];
        block.map()
                .applyTranspose(
                        Arrays.copyOfRange(
                                multiplier,
                                block.firstRow(),
                                block.firstRow() + block.map().rows()),
                        subgradient);
        int from = 0;
        for (Holder holder : part.holders) {
            int to = from + holder.size;
            split(holder.on(draft), Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(subgradient, from, to));
            from = to;
        }
    }

    private void split(Holder holder, double[] x, double[] rest) {
        Vectors.addMultiple(-1, holder.costs(), rest, rest.length);
        if (!holder.rows.isEmpty()) {
            takeRows(holder, ((Constrained) holder.constrained()).rowPrices(x, rest), rest);
        }
        if (!holder.bounds.isEmpty() && holder.base() instanceof SeparableFunction terms) {
            takeBounds(holder, terms, x, rest);
        }
        if (holder.main != Holder.NONE) {
            prices.put(holder.main, Vectors.of(rest.length, j -> -rest[j]));
        }
    }

    private void takeRows(Holder holder, double[] found, double[] rest) {
        int from = 0;
        for (int index : holder.rowsOfFunction()) {
            Linear linear = draft.clause(index).linear();
            int first = from;
            double[] price = Vectors.of(linear.rows(), i -> found[first + i] / (holder.isSum() ? linear.value(0) : 1));
            linear.visit((i, j, value) -> rest[holder.place(j)] += value * price[i]);
            prices.put(index, price);
            from += price.length;
        }
    }

    /** What the terms' own slopes leave goes to the first bound on which the entry rests. */
    private void takeBounds(Holder holder, SeparableFunction terms, double[] x, double[] rest) {
        double step = Domains.shortStep(x, rest, PROBE);
        double[] normal = Vectors.of(x.length, j -> (terms.prox(j, x[j] + step * rest[j], step) - x[j]) / step);
        double near = 1e-12 * Vectors.largest(x);
        for (int index : holder.bounds) {
            Clause clause = draft.clause(index);
            double[] price = new double[clause.size()];
            for (int i = 0; i < price.length; i++) {
                int j = holder.entry(clause, i);
                if (Math.abs(holder.bound(clause, i, normal[j] < 0 ? -1 : 1) - x[j]) <= near) {
                    price[i] = -normal[j] / holder.factor(clause, i);
                    rest[j] -= normal[j];
                    normal[j] = 0;
                }
            }
            prices.put(index, price);
        }
    }
}
