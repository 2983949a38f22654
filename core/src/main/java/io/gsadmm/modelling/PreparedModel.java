package io.gsadmm.modelling;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.modelling.internal.Clause;
import io.gsadmm.modelling.internal.Revision;
import java.util.List;

/**
 * A model that is solved again and again with other numbers. It keeps the scaling, orderings and factorisations, and
 * each solve starts from the last answer. Changes last until they are changed again, and do not reach the
 * {@link Model}. Nor does what is added to the model later reach this. One that is refused, with an
 * {@link IllegalArgumentException}, changes nothing.
 *
 * <p>One thread at a time may use it. It may pass to another through anything that orders memory, such as a lock or an
 * executor. Several prepared models may share a solver and run at once. Solutions are immutable, and stay valid.
 */
public final class PreparedModel implements AutoCloseable {
    private final Model model;
    private final List<Object> labels;
    private final Revision revision;

    PreparedModel(Model model, List<Object> labels, Revision revision) {
        this.model = model;
        this.labels = labels;
        this.revision = revision;
    }

    /**
     * Replaces the numbers on the right of an equation or an inequality. If an expression stands there, they are added
     * to it.
     *
     * @param constraint one from {@code equal}, {@code atMost} or {@code atLeast}
     * @param values a number for each entry, or one for all
     * @return this object
     */
    public PreparedModel setRightHandSide(Constraint constraint, double... values) {
        Clause old = revision.draft().clause(constraint.among(labels));
        Require.that(
                old.kind() != Clause.Kind.BETWEEN && old.kind() != Clause.Kind.SET,
                "'%s' has no right-hand side; for two bounds, use setBounds",
                constraint);
        revision.replace(
                constraint.index,
                Clause.of(old.kind(), old.linear(), old.offset(), constraint.expression.spread("values", values)));
        return this;
    }

    /**
     * Replaces two bounds.
     *
     * @param constraint one from {@code between}
     * @param lower for all entries
     * @param upper for all entries
     * @return this object
     */
    public PreparedModel setBounds(Constraint constraint, double lower, double upper) {
        return setBounds(constraint, new double[] {lower}, new double[] {upper});
    }

    /**
     * Replaces two bounds.
     *
     * @param constraint one from {@code between}
     * @param lower a number for each entry, or one for all
     * @param upper a number for each entry, or one for all
     * @return this object
     */
    public PreparedModel setBounds(Constraint constraint, double[] lower, double[] upper) {
        Clause old = revision.draft().clause(constraint.among(labels));
        Require.that(
                old.kind() == Clause.Kind.BETWEEN,
                "'%s' does not have two bounds; for one side, use setRightHandSide",
                constraint);
        revision.replace(
                constraint.index,
                Clause.of(
                        old.kind(),
                        old.linear(),
                        old.offset(),
                        constraint.expression.spread("lower bounds", lower),
                        constraint.expression.spread("upper bounds", upper)));
        return this;
    }

    /**
     * Replaces a variable's linear cost: the sum of its coefficients in all linear terms, with a gain as a negative
     * cost. What lies inside a function stays.
     *
     * @param variable one of the model's
     * @param coefficients a number for each entry, or one for all
     * @return this object
     */
    public PreparedModel setLinearCost(Variable variable, double... coefficients) {
        model.requireOwn(variable);
        Require.that(
                variable.index < revision.draft().variables(), "'%s' was added after the model was prepared", variable);
        revision.setCosts(
                variable.index, Require.finite("coefficients", variable.spread("coefficients", coefficients)));
        return this;
    }

    /**
     * Solves the model with its present numbers. The first call does the set-up.
     *
     * @return the solution; look at its status first
     * @throws IllegalStateException if this is closed
     */
    public Solution solve() {
        return revision.solve((result, reading) -> new Solution(model, labels, result, reading));
    }

    /** Frees what it keeps, also outside the heap. It does not close the solver. */
    @Override
    public void close() {
        revision.close();
    }
}
