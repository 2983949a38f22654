package io.gsadmm.modelling;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.modelling.internal.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A vector or matrix that is affine in a model's variables. A matrix holds its entries row by row, and functions and
 * maps read it in that order. Immutable. Each method refuses sizes that do not fit with an
 * {@link IllegalArgumentException} that names both.
 */
public sealed class Expression permits Variable {
    /** Names grow with every operation, and are cut beyond this length. */
    private static final int LONGEST_NAME = 60;

    private static final int LONGEST_LIST = 4;

    final Model model;
    final double[] offset;
    private final String name;
    private final int rows;

    /** Each is at most half as large as the one before, so a long sum merges every entry only log times. */
    private final List<Linear> addends;

    Expression(Model model, String name, int rows, List<Linear> addends, double[] offset) {
        this.model = model;
        this.name = name.length() <= LONGEST_NAME || this instanceof Variable
                ? name
                : "..." + name.substring(name.length() - LONGEST_NAME + 3);
        this.rows = rows;
        this.addends = addends;
        this.offset = Require.finite("a constant", offset);
    }

    Linear linear() {
        return Linear.sum(addends);
    }

    /** {@return the number of entries} */
    public final int size() {
        return offset.length;
    }

    /** {@return the number of rows; a vector is one column} */
    public final int rows() {
        return rows;
    }

    /** {@return the number of columns} */
    public final int columns() {
        return offset.length / rows;
    }

    /**
     * {@return the sum, entry by entry}
     *
     * @param other of the same shape; a single row fits a vector, and a single entry fits anything
     */
    public final Expression plus(Expression other) {
        return fitted(other).add(other.fitted(this), " + " + other);
    }

    /**
     * {@return the sum, entry by entry}
     *
     * @param values one for each entry, or one for all
     */
    public final Expression plus(double... values) {
        return shift(values, 1, " + ");
    }

    /**
     * {@return the difference, entry by entry}
     *
     * @param other of the same shape; a single row fits a vector, and a single entry fits anything
     */
    public final Expression minus(Expression other) {
        Expression left = fitted(other);
        Expression right = other.fitted(this);
        left.requireLike(right);
        return left.add(right.times(-1), " - " + other.bracketed());
    }

    /**
     * {@return the difference, entry by entry}
     *
     * @param values one for each entry, or one for all
     */
    public final Expression minus(double... values) {
        return shift(values, -1, " - ");
    }

    /**
     * {@return the product, entry by entry}
     *
     * @param factors one for each entry, or one for all
     */
    public final Expression times(double... factors) {
        double[] each = Require.finite("factors", spread("factors", factors));
        return map(
                word(factors) + " * " + bracketed(),
                rows,
                size(),
                to -> IntStream.range(0, each.length).forEach(i -> to.entry(i, i, each[i])));
    }

    /**
     * {@return the vector <code>A x</code>, where x is this}
     *
     * @param a a matrix that lists its entries, with a column for each entry of this
     */
    public final Expression mappedBy(LinearMap a) {
        Require.that(a.columns() == size(), "the matrix is %d x %d, but %s", a.rows(), a.columns(), described());
        return map(
                "A " + bracketed(),
                a.rows(),
                a.rows(),
                to -> Require.that(
                        a.visitEntries(to),
                        "the map is matrix-free; put it in Functions.leastSquares, or use Problem.builder"));
    }

    /**
     * {@return the vector <code>A x</code>, where x is this}
     *
     * @param a the rows of A, each with an entry for each entry of this
     */
    public final Expression mappedBy(double[][] a) {
        return mappedBy(LinearMap.dense(a));
    }

    /**
     * {@return the one number <code>sum w_i x_i</code>}
     *
     * @param weights one for each entry, or one for all
     */
    public final Expression dot(double... weights) {
        double[] each = Require.finite("weights", spread("weights", weights));
        return map(
                word(weights) + " . " + bracketed(),
                1,
                1,
                to -> IntStream.range(0, each.length).forEach(i -> to.entry(0, i, each[i])));
    }

    /** {@return the sum of the entries} */
    public final Expression sum() {
        return gather("sum(" + name + ")", 1, i -> 0);
    }

    /** {@return a vector with the sum of each row} */
    public final Expression rowSums() {
        return gather("rowSums(" + name + ")", rows, i -> i / columns());
    }

    /** {@return a vector with the sum of each column} */
    public final Expression columnSums() {
        return gather("columnSums(" + name + ")", columns(), i -> i % columns());
    }

    /**
     * {@return the vector of some entries}
     *
     * @param indices their numbers, from 0, in any order; one may be repeated
     */
    public final Expression entries(int... indices) {
        Require.that(indices.length > 0, "no entry of %s is chosen", name);
        for (int index : indices) {
            requireIndex("entry", index, size());
        }
        return pick(indices.length == 1 ? Integer.toString(indices[0]) : "...", indices.length, i -> indices[i]);
    }

    /**
     * {@return the vector of consecutive entries}
     *
     * @param from the first, from 0
     * @param to the one after the last
     */
    public final Expression slice(int from, int to) {
        Require.that(
                0 <= from && from < to && to <= size(), "the slice is from %d to %d, but %s", from, to, described());
        return pick(from + ":" + to, to - from, i -> from + i);
    }

    /**
     * {@return a row, as a vector}
     *
     * @param row its number, from 0
     */
    public final Expression row(int row) {
        requireIndex("row", row, rows);
        return pick(row + ", :", columns(), j -> row * columns() + j);
    }

    /**
     * {@return a column, as a vector}
     *
     * @param column its number, from 0
     */
    public final Expression column(int column) {
        requireIndex("column", column, columns());
        return pick(":, " + column, rows, i -> i * columns() + column);
    }

    /**
     * {@return the sum of many expressions, entry by entry}
     *
     * @param terms one or more, of the same shape
     */
    public static Expression sumOf(List<? extends Expression> terms) {
        Require.that(!terms.isEmpty(), "there is nothing to add up");
        Expression first = terms.get(0);
        double[] offset = new double[first.size()];
        for (Expression term : terms) {
            first.requireLike(term);
            Arrays.setAll(offset, i -> Linear.add(offset[i], term.offset[i]));
        }
        Linear sum = Linear.sum(terms.stream()
                .flatMap(term -> ((Expression) term).addends.stream())
                .toList());
        return new Expression(first.model, first + " + ...", first.rows, List.of(sum), offset);
    }

    /**
     * {@return the vector of the entries of several expressions, one after the other}
     *
     * @param parts one or more
     */
    public static Expression stack(Expression... parts) {
        Require.that(parts.length > 0, "there is nothing to stack");
        Arrays.stream(parts).forEach(parts[0].model::requireOwn);
        Linear stacked =
                Linear.stack(Arrays.stream(parts).map(Expression::linear).toList());
        double[] offset = Arrays.stream(parts)
                .flatMapToDouble(part -> Arrays.stream(part.offset))
                .toArray();
        return new Expression(parts[0].model, "[" + parts[0] + "; ...]", offset.length, List.of(stacked), offset);
    }

    /** {@return a short formula} */
    @Override
    public final String toString() {
        return name;
    }

    /** This, or its single entry repeated to the other's shape. */
    private Expression fitted(Expression other) {
        return size() > 1 || other.size() == 1
                ? this
                : map(
                        name,
                        other.rows,
                        other.size(),
                        to -> IntStream.range(0, other.size()).forEach(i -> to.entry(i, 0, 1)));
    }

    private Expression add(Expression other, String tail) {
        requireLike(other);
        List<Linear> merged = new ArrayList<>(addends);
        merged.addAll(other.addends);
        merged.sort(Comparator.comparingInt(addend -> -addend.entries()));
        for (int k = merged.size() - 1; k > 0; k--) {
            if (2L * merged.get(k).entries() >= merged.get(k - 1).entries()) {
                merged.set(k - 1, Linear.sum(List.of(merged.get(k - 1), merged.remove(k))));
            }
        }
        return new Expression(
                model, name + tail, rows, merged, Vectors.of(size(), i -> Linear.add(offset[i], other.offset[i])));
    }

    private Expression shift(double[] values, double sign, String operator) {
        double[] each = Require.finite("values", spread("values", values));
        return new Expression(
                model,
                name + operator + word(values),
                rows,
                addends,
                Vectors.of(size(), i -> Linear.add(offset[i], sign * each[i])));
    }

    private Expression gather(String title, int size, IntUnaryOperator target) {
        return map(
                title, size, size, to -> IntStream.range(0, size()).forEach(i -> to.entry(target.applyAsInt(i), i, 1)));
    }

    private Expression pick(String index, int size, IntUnaryOperator source) {
        return map(
                bracketed() + "[" + index + "]",
                size,
                size,
                to -> IntStream.range(0, size).forEach(i -> to.entry(i, source.applyAsInt(i), 1)));
    }

    private Expression map(String title, int height, int size, Consumer<LinearMap.EntryVisitor> matrix) {
        double[] image = new double[size];
        matrix.accept((i, j, value) -> image[i] = Linear.add(image[i], value * offset[j]));
        return new Expression(model, title, height, List.of(linear().mapped(size, matrix)), image);
    }

    /** A value for each entry, from that many or from one. */
    double[] spread(String what, double[] values) {
        if (values.length != 1 && values.length != size()) {
            throw Require.refusal("there are %d %s, but %s", values.length, what, described());
        }
        return Vectors.of(size(), i -> values[values.length == 1 ? 0 : i]);
    }

    private void requireLike(Expression other) {
        model.requireOwn(other);
        boolean vectors = Math.min(rows, columns()) == 1 && Math.min(other.rows, other.columns()) == 1;
        if (size() != other.size() || (rows != other.rows && !vectors)) {
            throw Require.refusal("%s, but %s", described(), other.described());
        }
    }

    private void requireIndex(String what, int index, int count) {
        if (index < 0 || index >= count) {
            throw Require.refusal("there is no %s %d: %s, counted from 0", what, index, described());
        }
    }

    String described() {
        return "'" + name
                + (columns() > 1
                        ? "' is " + rows + " x " + columns()
                        : "' has " + size() + (size() == 1 ? " entry" : " entries"));
    }

    private String bracketed() {
        return name.contains(" + ") || name.contains(" - ") ? "(" + name + ")" : name;
    }

    static String word(double[] values) {
        return values.length == 1
                ? Double.toString(values[0])
                : values.length <= LONGEST_LIST ? Arrays.toString(values) : "[...]";
    }
}
