package io.gsadmm.modelling;

import io.gsadmm.modelling.internal.Linear;
import java.util.List;

/** A vector or matrix of unknowns, made by {@link Model#variable}. It is free until a constraint bounds it. */
public final class Variable extends Expression {
    final int index;

    Variable(Model model, String name, int index, int firstColumn, int rows, int size) {
        super(model, name, rows, List.of(Linear.identity(firstColumn, size)), new double[size]);
        this.index = index;
    }

    /** {@return its name} */
    public String name() {
        return toString();
    }
}
