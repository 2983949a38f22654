package io.gsadmm.modelling.internal;

import io.gsadmm.SeparableFunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Consecutive rows of the problem: an expression's linear part equals a slack, or the values of an equation. */
final class Band {
    final Linear linear;
    final Optional<Holder> slack;

    /** The first clause that it stands for. */
    final int clause;

    /** The blocks on its rows. */
    final List<Part> parts = new ArrayList<>();

    int firstRow;

    private Band(Draft draft, int clause, boolean slacked) {
        this.clause = clause;
        linear = draft.clause(clause).linear();
        slack = slacked ? Optional.of(Holder.slack(draft, linear.rows())) : Optional.empty();
    }

    /** Bands for the clauses that no variable holds. Bounds share the slack of their expression where they can. */
    static List<Band> of(Draft draft, List<Holder> holders) {
        BitSet held = new BitSet();
        holders.forEach(holder -> holder.clauses().forEach(held::set));
        List<Band> bands = new ArrayList<>();
        Map<Linear, Holder> open = new HashMap<>();
        IntStream.range(0, draft.clauses())
                .filter(k -> !held.get(k))
                .boxed()
                .sorted(Comparator.comparing(k -> draft.clause(k).bounds()))
                .forEach(k -> place(draft, k, open).ifPresent(bands::add));
        return bands;
    }

    private static Optional<Band> place(Draft draft, int index, Map<Linear, Holder> open) {
        Clause clause = draft.clause(index);
        if (clause.kind() == Clause.Kind.EQUAL) {
            return Optional.of(new Band(draft, index, false));
        }
        Holder known = open.get(clause.linear());
        if (known != null && clause.bounds()) {
            known.bounds.add(index);
            known.forget();
            if (known.holds()) {
                return Optional.empty();
            }
            known.bounds.remove(Integer.valueOf(index));
        }
        Band band = new Band(draft, index, true);
        Holder slack = band.slack.orElseThrow();
        if (clause.bounds()) {
            slack.bounds.add(index);
        } else {
            slack.main = index;
        }
        if (slack.base() instanceof SeparableFunction) {
            open.put(clause.linear(), slack);
        }
        return Optional.of(band);
    }

    List<Integer> clauses() {
        return slack.map(Holder::clauses).orElse(List.of(clause));
    }
}
