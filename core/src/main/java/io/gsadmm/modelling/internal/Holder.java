package io.gsadmm.modelling.internal;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A vector that the engine works on, with the clauses that make up its function. It is one or more of the model's
 * variables, or a slack: a copy of an expression's linear part.
 */
final class Holder {
    static final int NONE = -1;

    /** Empty for a slack. */
    final int[] variables;

    final int size;

    /** Quadratic terms of single entries, which add up to one function. */
    final List<Integer> quadratics = new ArrayList<>();

    /** Bounds on single entries. */
    final List<Integer> bounds = new ArrayList<>();

    /** Bounds on combinations of one variable's entries. */
    final List<Integer> rows = new ArrayList<>();

    /** A term or a set for the whole vector, in place of the quadratics. */
    int main = NONE;

    private final Draft draft;

    /** Where each variable starts. */
    private final int[] places;

    private @Nullable QuadraticSum sum;
    private @Nullable ConvexFunction constrained;

    private Holder(Draft draft, int[] variables, int slackSize) {
        this.draft = draft;
        this.variables = variables;
        places = new int[variables.length + 1];
        for (int k = 0; k < variables.length; k++) {
            places[k + 1] = places[k] + draft.size(variables[k]);
        }
        size = slackSize + places[variables.length];
    }

    /** Of these variables, which ascend. */
    static Holder of(Draft draft, int... variables) {
        return new Holder(draft, variables, 0);
    }

    static Holder slack(Draft draft, int size) {
        return new Holder(draft, new int[0], size);
    }

    /** The same holder, of a draft with other bounds and costs. */
    Holder on(Draft other) {
        Holder copy = new Holder(other, variables, isSlack() ? size : 0);
        copy.quadratics.addAll(quadratics);
        copy.bounds.addAll(bounds);
        copy.rows.addAll(rows);
        copy.main = main;
        return copy;
    }

    boolean isSlack() {
        return variables.length == 0;
    }

    /** Where a column of the model lies in the vector. */
    int place(int column) {
        if (variables.length == 1) {
            return column - draft.first(variables[0]);
        }
        int variable = draft.owner(column);
        return places[Arrays.binarySearch(variables, variable)] + column - draft.first(variable);
    }

    /** For each entry of the vector, its column of the model. */
    int[] columns() {
        return Arrays.stream(variables)
                .flatMap(v -> IntStream.range(draft.first(v), draft.first(v + 1)))
                .toArray();
    }

    /** The entry of which a row of a clause on single entries is a multiple. */
    int entry(Clause clause, int row) {
        return isSlack() ? row : place(clause.linear().column(row));
    }

    double factor(Clause clause, int row) {
        return isSlack() ? 1 : clause.linear().value(row);
    }

    /** The bound that a row of such a clause puts on its entry, from below for the side -1 and from above for 1. */
    double bound(Clause clause, int row, int side) {
        double factor = factor(clause, row);
        return (factor * side < 0 ? clause.least(row) : clause.most(row)) / factor;
    }

    /** The tightest bounds on one side. */
    double[] bounds(int side) {
        double[] tightest = Vectors.of(size, j -> side * Double.POSITIVE_INFINITY);
        for (int index : bounds) {
            Clause clause = draft.clause(index);
            for (int i = 0; i < clause.size(); i++) {
                int j = entry(clause, i);
                tightest[j] = side * Math.min(side * tightest[j], side * bound(clause, i, side));
            }
        }
        return tightest;
    }

    List<Integer> clauses() {
        List<Integer> all = new ArrayList<>(main == NONE ? quadratics : List.of(main));
        all.addAll(bounds);
        all.addAll(rows);
        return all;
    }

    /** The terms alone. */
    ConvexFunction base() {
        return main != NONE ? draft.clause(main).shifted() : quadratics.isEmpty() ? Functions.zero() : sum().function;
    }

    private QuadraticSum sum() {
        sum = sum == null
                ? new QuadraticSum(this, quadratics.stream().map(draft::clause).toList())
                : sum;
        return sum;
    }

    /** What {@link #base} leaves out of the terms. */
    double constant() {
        return quadratics.isEmpty() ? 0 : sum().constant;
    }

    /** Hears that a clause's bounds have changed. */
    void forget() {
        constrained = null;
    }

    /**
     * The terms under the constraints.
     *
     * @throws IllegalArgumentException if no function of the catalogue is that, or no point meets the constraints
     */
    ConvexFunction constrained() {
        if (constrained == null) {
            constrained =
                    isSum() ? Sets.boxWithSum(bounds(-1), bounds(1), total()) : rows.isEmpty() ? bounded() : program();
        }
        return constrained;
    }

    /** Whether all that it holds are bounds and a fixed sum. */
    boolean isSum() {
        if (rows.size() != 1 || main != NONE || !quadratics.isEmpty()) {
            return false;
        }
        Clause clause = draft.clause(rows.get(0));
        Linear row = clause.linear();
        return clause.kind() == Clause.Kind.EQUAL
                && row.rows() == 1
                && row.entries() == size
                && IntStream.range(0, size).allMatch(j -> row.value(j) == row.value(0));
    }

    private double total() {
        Clause clause = draft.clause(rows.get(0));
        return clause.least(0) / clause.linear().value(0);
    }

    private ConvexFunction bounded() {
        if (bounds.isEmpty()) {
            return base();
        }
        return main == NONE && quadratics.isEmpty()
                ? Sets.box(bounds(-1), bounds(1))
                : Wrappers.restrict(base(), bounds(-1), bounds(1));
    }

    /** The clauses that are the function's own rows. If it cannot be restricted, its bounds are among them. */
    List<Integer> rowsOfFunction() {
        return base() instanceof SeparableFunction
                ? rows
                : Stream.concat(rows.stream(), bounds.stream()).toList();
    }

    private ConvexFunction program() {
        boolean separable = base() instanceof SeparableFunction;
        List<Clause> all = rowsOfFunction().stream().map(draft::clause).toList();
        Triplets entries = new Triplets();
        Linear stacked = Linear.stack(all.stream().map(Clause::linear).toList());
        stacked.visit((i, j, value) -> entries.add(i, place(j), value));
        return Wrappers.subjectTo(
                separable ? bounded() : base(),
                entries.toMap(stacked.rows(), size),
                all.stream()
                        .flatMapToDouble(
                                clause -> IntStream.range(0, clause.size()).mapToDouble(clause::least))
                        .toArray(),
                all.stream()
                        .flatMapToDouble(
                                clause -> IntStream.range(0, clause.size()).mapToDouble(clause::most))
                        .toArray());
    }

    /** Whether {@link #constrained} exists. */
    boolean holds() {
        try {
            constrained();
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    double[] costs() {
        int[] columns = columns();
        return Vectors.of(size, j -> isSlack() ? 0 : draft.cost(columns[j]));
    }

    /** The block's function. */
    ConvexFunction function() {
        double[] costs = costs();
        return Vectors.largest(costs) == 0 ? constrained() : Wrappers.plusLinear(constrained(), costs);
    }
}
