package io.gsadmm.modelling.internal;

import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Passes changes of a draft's numbers on to the prepared problem that was derived from it. */
public final class Revision implements AutoCloseable {
    private final Draft draft;
    private final Function<Problem, PreparedProblem> preparation;
    private final Set<Part> changed = new LinkedHashSet<>();
    private Layout layout;
    private PreparedProblem prepared;
    private boolean closed;

    /** Keeps the draft. */
    public Revision(Draft draft, Function<Problem, PreparedProblem> preparation) {
        this.draft = draft;
        this.preparation = preparation;
        layout = new Layout(draft);
        prepared = preparation.apply(layout.problem());
    }

    /** Not to be changed. */
    public Draft draft() {
        return draft;
    }

    public void replace(int index, Clause clause) {
        draft.replace(index, clause);
        layout.ofClause(index).ifPresent(part -> {
            if (changed.add(part)) {
                part.holders.forEach(Holder::forget);
            }
        });
    }

    public void setCosts(int variable, double[] costs) {
        draft.setCosts(variable, costs);
        Part part = layout.ofVariable(variable);
        changed.add(part);
        part.holders.forEach(Holder::forget);
    }

    /** Solves, and hands the result on with its reading. */
    public <T> T solve(BiFunction<Result, Reading, T> answer) {
        if (closed) {
            throw new IllegalStateException("the prepared model is closed");
        }
        if (changed.stream().allMatch(part -> part.holders.stream().allMatch(Holder::holds))) {
            changed.forEach(part -> prepared.setFunction(part.index, part.function()));
            prepared.setC(layout.c());
        } else {
            // Constraints that conflict inside one function become rows, on which the solve can prove it.
            prepared.close();
            layout = new Layout(draft);
            prepared = preparation.apply(layout.problem());
        }
        changed.clear();
        Result result = prepared.solve();
        return answer.apply(result, new Reading(layout, prepared.problem(), result));
    }

    @Override
    public void close() {
        closed = true;
        prepared.close();
    }
}
