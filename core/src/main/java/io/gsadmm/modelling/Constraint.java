package io.gsadmm.modelling;

import io.gsadmm.internal.arguments.Require;
import java.util.List;

/** A constraint that is part of a model: the key to its dual prices, and to changing it. */
public final class Constraint {
    final Expression expression;
    final int index;
    private String name;

    Constraint(Expression expression, int index, String name) {
        this.expression = expression;
        this.index = index;
        this.name = name;
    }

    /**
     * Names the constraint for {@link Model#describe} and {@link Solution#conflicts}.
     *
     * @param name the name
     * @return this constraint
     */
    public Constraint named(String name) {
        Require.that(!name.isBlank(), "a constraint's name must not be blank");
        this.name = name;
        return this;
    }

    /** Its number among the clauses of a model at some time. */
    int among(List<Object> labels) {
        Require.that(
                index < labels.size() && equals(labels.get(index)),
                "'%s' belongs to another model, or was added later",
                name);
        return index;
    }

    /** {@return the name, by default a short formula with the numbers that were first stated} */
    @Override
    public String toString() {
        return name;
    }
}
