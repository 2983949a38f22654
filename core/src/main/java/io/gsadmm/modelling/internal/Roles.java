package io.gsadmm.modelling.internal;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.DisjointSets;
import io.gsadmm.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides how each variable is solved for. It is <em>direct</em> if one prox can serve its terms and constraints under
 * the rows that are left. Otherwise it keeps only its quadratic terms and is <em>factorised</em>, together with all
 * other such variables that it shares rows with, and slacks take on its other clauses.
 */
final class Roles {
    /** A variable's own rows become part of its function up to this many entries, and four times as many rows. */
    private static final int SMALL = 100;

    /** So few direct variables beside a factorised one join it, which is cheaper than their overlap. */
    private static final int FEW = 4;

    private final Draft draft;

    /** For each variable, the clauses about it alone. */
    private final List<List<Integer>> own = new ArrayList<>();

    /** The variables of each distinct expression that holds several. */
    private final Map<Linear, int[]> shared = new LinkedHashMap<>();

    /** For each column, the sum of its squared entries in those expressions. */
    private final double[] squares;

    /** The variables that have two entries in one of their rows. */
    private final BitSet tangled = new BitSet();

    /** Those that have an entry in several rows. */
    private final BitSet repeated = new BitSet();

    private final Map<Integer, Holder> direct = new TreeMap<>();

    private Roles(Draft draft) {
        this.draft = draft;
        squares = new double[draft.columns()];
        IntStream.range(0, draft.variables()).forEach(v -> own.add(new ArrayList<>()));
        for (int k = 0; k < draft.clauses(); k++) {
            Linear linear = draft.clause(k).linear();
            int[] owners = shared.containsKey(linear) ? new int[0] : draft.owners(linear);
            if (owners.length == 1) {
                own.get(owners[0]).add(k);
            } else if (owners.length > 1) {
                shared.put(linear, owners);
                measure(linear);
            }
        }
    }

    /** The holders of all variables. */
    static List<Holder> holders(Draft draft) {
        Roles roles = new Roles(draft);
        for (int v = 0; v < draft.variables(); v++) {
            int variable = v;
            roles.directHolder(v).ifPresent(holder -> roles.direct.put(variable, holder));
        }
        roles.absorbFew();
        List<Holder> holders = roles.factorised();
        holders.addAll(roles.direct.values());
        return holders;
    }

    private void measure(Linear linear) {
        int[] last = {-1, -1};
        linear.visit((i, j, value) -> {
            int variable = draft.owner(j);
            if (last[0] == i && last[1] == variable) {
                tangled.set(variable);
            }
            last[0] = i;
            last[1] = variable;
            if (squares[j] > 0) {
                repeated.set(variable);
            }
            squares[j] += value * value;
        });
    }

    private Optional<Holder> directHolder(int variable) {
        Holder holder = Holder.of(draft, variable);
        List<Integer> rest = new ArrayList<>();
        own.get(variable).forEach(k -> listFor(k, holder, rest).add(k));
        Optional<Integer> main = rest.stream()
                .filter(k -> !draft.clause(k).bounds()
                        && draft.isWhole(draft.clause(k).linear(), variable))
                .min(Comparator.comparing(k -> draft.clause(k).quadratic().isPresent()));
        if (main.isPresent()) {
            holder.main = main.get();
            rest.remove(main.get());
            move(holder.quadratics, rest);
            move(holder.rows, rest);
            if (!(holder.base() instanceof SeparableFunction)) {
                move(holder.bounds, rest);
            }
        }
        if (holder.main == Holder.NONE && holder.bounds.isEmpty() && holder.rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(holder)
                .filter(whole -> small(holder) && orthogonal(holder, rest) && holder.holds())
                .or(() -> leastSquaresAlone(variable));
    }

    private List<Integer> listFor(int index, Holder holder, List<Integer> rest) {
        Clause clause = draft.clause(index);
        if (clause.bounds()) {
            return clause.linear().selects() ? holder.bounds : holder.rows;
        }
        return summable(clause) ? holder.quadratics : rest;
    }

    private static boolean summable(Clause clause) {
        return clause.linear().selects() && QuadraticSum.takes(clause);
    }

    private static void move(List<Integer> from, List<Integer> to) {
        to.addAll(from);
        from.clear();
    }

    private boolean small(Holder holder) {
        int rows = holder.rows.stream().mapToInt(k -> draft.clause(k).size()).sum();
        return rows == 0 || holder.isSum() || (holder.size <= SMALL && rows <= 4 * SMALL);
    }

    /** Whether the variable shares rows, and its columns in those and in the rest of its clauses suit one prox. */
    private boolean orthogonal(Holder holder, List<Integer> rest) {
        int variable = holder.variables[0];
        double[] lengths = Arrays.copyOfRange(squares, draft.first(variable), draft.first(variable + 1));
        if (tangled.get(variable)
                || Vectors.largest(lengths) == 0
                || !rest.stream().allMatch(k -> draft.clause(k).linear().selects())) {
            return false;
        }
        rest.forEach(k -> draft.clause(k).linear().visit((i, j, value) -> lengths[holder.place(j)] += value * value));
        double longest = Vectors.largest(lengths);
        return (holder.rows.isEmpty() && holder.base() instanceof SeparableFunction)
                || Arrays.stream(lengths).allMatch(length -> length == 0 || length == longest);
    }

    /** Least squares is exact under any map, but is not added to other terms: that would form its A'A. */
    private Optional<Holder> leastSquaresAlone(int variable) {
        return own.get(variable).stream()
                .filter(k -> {
                    Clause clause = draft.clause(k);
                    return clause.quadratic().isPresent()
                            && !QuadraticSum.takes(clause)
                            && draft.isWhole(clause.linear(), variable);
                })
                .findFirst()
                .map(k -> {
                    Holder holder = Holder.of(draft, variable);
                    holder.main = k;
                    return holder;
                });
    }

    /** A variable that is only the slack of an equation overlaps with nothing, and stays. */
    private void absorbFew() {
        Set<Linear> slacked = new HashSet<>();
        for (int k = 0; k < draft.clauses(); k++) {
            if (draft.clause(k).kind() != Clause.Kind.EQUAL) {
                slacked.add(draft.clause(k).linear());
            }
        }
        for (int before = -1, pass = 0; before != direct.size() && pass < FEW; pass++) {
            before = direct.size();
            shared.forEach((linear, owners) -> {
                int[] few = Arrays.stream(owners).filter(direct::containsKey).toArray();
                boolean slack = few.length == 1 && !slacked.contains(linear) && !repeated.get(few[0]);
                if (few.length < owners.length && few.length <= FEW && !slack) {
                    Arrays.stream(few)
                            .filter(v -> leastSquaresAlone(v).isEmpty())
                            .forEach(direct::remove);
                }
            });
        }
    }

    private List<Holder> factorised() {
        DisjointSets sets = new DisjointSets(draft.variables());
        for (int[] owners : shared.values()) {
            int[] joined =
                    Arrays.stream(owners).filter(v -> !direct.containsKey(v)).toArray();
            Arrays.stream(joined).forEach(v -> sets.join(joined[0], v));
        }
        Map<Integer, List<Integer>> members = IntStream.range(0, draft.variables())
                .filter(v -> !direct.containsKey(v))
                .boxed()
                .collect(Collectors.groupingBy(sets::find, LinkedHashMap::new, Collectors.toList()));
        List<Holder> holders = new ArrayList<>();
        for (List<Integer> variables : members.values()) {
            Holder holder = Holder.of(
                    draft, variables.stream().mapToInt(Integer::intValue).toArray());
            variables.forEach(v ->
                    own.get(v).stream().filter(k -> summable(draft.clause(k))).forEach(holder.quadratics::add));
            holders.add(holder);
        }
        return holders;
    }
}
