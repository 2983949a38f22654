package io.gsadmm.modelling;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.Domains;
import io.gsadmm.internal.function.MatrixFunction;
import io.gsadmm.modelling.internal.Clause;
import io.gsadmm.modelling.internal.Draft;
import io.gsadmm.modelling.internal.Layout;
import io.gsadmm.modelling.internal.Outline;
import io.gsadmm.modelling.internal.Reading;
import io.gsadmm.modelling.internal.Revision;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A convex problem in named variables, terms and constraints. The solver's blocks, rows and groups are derived from it.
 *
 * <pre>{@code
 * Model model = new Model();
 * Variable x = model.variable("x", 3);
 * model.minimise(Functions.l1(1), x.minus(1, 2, 3));
 * Constraint total = model.equal(x.sum(), 3);
 * Solution solution = model.solve(solver);
 * }</pre>
 *
 * <p>Each call of {@code minimise} or {@code maximise} adds a term to the one objective. A method refuses sizes that do
 * not fit, or numbers that are not valid, with an {@link IllegalArgumentException}, and leaves the model as it was.
 * Arrays are copied. A bound that is infinite, or of size 1e20 or more, is none.
 *
 * <p>One thread at a time may add to a model. While none does, any number may solve it.
 */
public final class Model {
    private final Draft draft = new Draft();
    private final Set<String> names = new HashSet<>();

    /** For each clause, its constraint or the name of its term. */
    private final List<Object> labels = new ArrayList<>();

    /** Starts an empty model. */
    public Model() {}

    /**
     * Adds a vector of unknowns.
     *
     * @param name a name that no other variable has
     * @param size the number of entries
     * @return the variable
     */
    public Variable variable(String name, int size) {
        return variable(name, Require.atLeast("size", size, 1), 1);
    }

    /**
     * Adds a matrix of unknowns.
     *
     * @param name a name that no other variable has
     * @param rows the number of rows
     * @param columns the number of columns
     * @return the variable
     */
    public Variable variable(String name, int rows, int columns) {
        Require.that(!name.isBlank(), "a variable's name must not be blank");
        Require.that(!names.contains(name), "two variables are named '%s'", name);
        int size = (int) Math.min(
                Integer.MAX_VALUE, (long) Require.atLeast("rows", rows, 1) * Require.atLeast("columns", columns, 1));
        int index = draft.addVariable(name, size);
        names.add(name);
        return new Variable(this, name, index, draft.first(index), rows, size);
    }

    /**
     * Adds a convex cost.
     *
     * @param function from the catalogue, or your own
     * @param argument what it is applied to
     */
    public void minimise(ConvexFunction function, Expression argument) {
        draft.add(clause(Clause.Kind.TERM, function, argument));
        labels.add("f(" + argument + ")");
    }

    /**
     * Adds a linear cost.
     *
     * @param cost one number, such as a {@link Expression#dot} or a {@link Expression#sum()}
     */
    public void minimise(Expression cost) {
        addLinear(cost, false);
    }

    /**
     * Adds a linear gain. The objective is then the gains less all costs, and is maximised.
     *
     * @param gain one number, such as a {@link Expression#dot} or a {@link Expression#sum()}
     */
    public void maximise(Expression gain) {
        addLinear(gain, true);
    }

    /**
     * Requires <code>left = right</code>, entry by entry.
     *
     * @param left an expression
     * @param right a number for each entry, or one for all
     * @return the constraint
     */
    public Constraint equal(Expression left, double... right) {
        return compare(Clause.Kind.EQUAL, left, right, left + " = " + Expression.word(right));
    }

    /**
     * Requires <code>left = right</code>, entry by entry.
     *
     * @param left an expression
     * @param right one of the same shape; either may be a single entry, which stands for all
     * @return the constraint
     */
    public Constraint equal(Expression left, Expression right) {
        return compare(Clause.Kind.EQUAL, left.minus(right), new double[1], left + " = " + right);
    }

    /**
     * Requires <code>left &le; right</code>, entry by entry.
     *
     * @param left an expression
     * @param right a number for each entry, or one for all
     * @return the constraint
     */
    public Constraint atMost(Expression left, double... right) {
        return compare(Clause.Kind.AT_MOST, left, right, left + " <= " + Expression.word(right));
    }

    /**
     * Requires <code>left &le; right</code>, entry by entry.
     *
     * @param left an expression
     * @param right one of the same shape; either may be a single entry, which stands for all
     * @return the constraint
     */
    public Constraint atMost(Expression left, Expression right) {
        return compare(Clause.Kind.AT_MOST, left.minus(right), new double[1], left + " <= " + right);
    }

    /**
     * Requires <code>left &ge; right</code>, entry by entry.
     *
     * @param left an expression
     * @param right a number for each entry, or one for all
     * @return the constraint
     */
    public Constraint atLeast(Expression left, double... right) {
        return compare(Clause.Kind.AT_LEAST, left, right, left + " >= " + Expression.word(right));
    }

    /**
     * Requires <code>left &ge; right</code>, entry by entry.
     *
     * @param left an expression
     * @param right one of the same shape; either may be a single entry, which stands for all
     * @return the constraint
     */
    public Constraint atLeast(Expression left, Expression right) {
        return compare(Clause.Kind.AT_LEAST, left.minus(right), new double[1], left + " >= " + right);
    }

    /**
     * Requires <code>lower &le; expression &le; upper</code>, entry by entry.
     *
     * @param expression an expression
     * @param lower for all entries
     * @param upper for all entries
     * @return the constraint
     */
    public Constraint between(Expression expression, double lower, double upper) {
        return between(expression, new double[] {lower}, new double[] {upper});
    }

    /**
     * Requires <code>lower &le; expression &le; upper</code>, entry by entry.
     *
     * @param expression an expression
     * @param lower a number for each entry, or one for all
     * @param upper a number for each entry, or one for all
     * @return the constraint
     */
    public Constraint between(Expression expression, double[] lower, double[] upper) {
        requireOwn(expression);
        Clause clause = Clause.of(
                Clause.Kind.BETWEEN,
                expression.linear(),
                expression.offset,
                expression.spread("lower bounds", lower),
                expression.spread("upper bounds", upper));
        return add(clause, expression, Expression.word(lower) + " <= " + expression + " <= " + Expression.word(upper));
    }

    /**
     * Requires an expression to lie in a convex set.
     *
     * @param expression an expression
     * @param set one of {@link io.gsadmm.function.Sets}, or your own function that is 0 on the set and infinite off it
     * @return the constraint
     */
    public Constraint in(Expression expression, ConvexFunction set) {
        Clause clause = clause(Clause.Kind.SET, set, expression);
        Require.that(
                Domains.isSet(set, expression.size()),
                "the function is not that of a set; to add it as a cost, use minimise");
        return add(clause.simplified(), expression, expression + " in a set");
    }

    /** {@return the derived problem, which is minimised, for a look at its blocks} */
    public Problem problem() {
        return new Layout(draft.copy()).problem();
    }

    /** {@return the derived blocks and groups, as lines of text} */
    public String describe() {
        return Outline.of(new Layout(draft.copy()), clause -> labels.get(clause).toString());
    }

    /**
     * Solves with {@link Settings#defaults()}.
     *
     * @param solver the solver
     * @return the solution; look at its status first
     */
    public Solution solve(Solver solver) {
        return solve(solver, Settings.defaults());
    }

    /**
     * Solves the model.
     *
     * @param solver the solver
     * @param settings the settings; listeners, rules and warm starts see the derived {@link #problem()}
     * @return the solution; look at its status first
     */
    public Solution solve(Solver solver, Settings settings) {
        Layout layout = new Layout(draft.copy());
        Problem problem = layout.problem();
        Result result = solver.solve(problem, settings);
        return new Solution(this, List.copyOf(labels), result, new Reading(layout, problem, result));
    }

    /**
     * Prepares the model for many solves with {@link Settings#defaults()}.
     *
     * @param solver the solver
     * @return an object to close after the last solve
     */
    public PreparedModel prepare(Solver solver) {
        return prepare(solver, Settings.defaults());
    }

    /**
     * Prepares the model, as it now stands, for many solves.
     *
     * @param solver the solver
     * @param settings for each solve
     * @return an object to close after the last solve
     */
    public PreparedModel prepare(Solver solver, Settings settings) {
        return new PreparedModel(
                this, List.copyOf(labels), new Revision(draft.copy(), problem -> solver.prepare(problem, settings)));
    }

    void requireOwn(Expression expression) {
        Require.that(equals(expression.model), "'%s' belongs to another model", expression);
    }

    private void addLinear(Expression term, boolean gain) {
        requireOwn(term);
        if (term.size() != 1) {
            throw Require.refusal(
                    "a linear term must be one number, but %s; take its sum() or a dot(weights)", term.described());
        }
        draft.addLinear(term.linear(), term.offset, gain);
    }

    private Clause clause(Clause.Kind kind, ConvexFunction function, Expression argument) {
        requireOwn(argument);
        int size = function.size().orElse(argument.size());
        if (size != argument.size()) {
            throw Require.refusal("the function takes %d entries, but %s", size, argument.described());
        }
        if (argument.rows() > 1 && argument.columns() > 1) {
            MatrixFunction.misfit(function, argument.rows()).ifPresent(shape -> {
                throw Require.refusal("the function takes %s, but %s", shape, argument.described());
            });
        }
        return Clause.of(kind, argument.linear(), argument.offset, function);
    }

    private Constraint compare(Clause.Kind kind, Expression left, double[] right, String name) {
        requireOwn(left);
        return add(Clause.of(kind, left.linear(), left.offset, left.spread("values on the right", right)), left, name);
    }

    private Constraint add(Clause clause, Expression expression, String name) {
        Constraint constraint = new Constraint(expression, draft.add(clause), name);
        labels.add(constraint);
        return constraint;
    }
}
