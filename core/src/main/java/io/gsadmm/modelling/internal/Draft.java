package io.gsadmm.modelling.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A model as it was stated: variables as ranges of columns, clauses, and linear costs. */
public final class Draft {
    private final List<String> names = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private int[] firstColumns = {0};
    private double[] costs = new double[0];
    private double constant;
    private boolean maximised;

    public Draft copy() {
        Draft copy = new Draft();
        copy.names.addAll(names);
        copy.clauses.addAll(clauses);
        copy.firstColumns = firstColumns.clone();
        copy.costs = costs.clone();
        copy.constant = constant;
        copy.maximised = maximised;
        return copy;
    }

    /** Returns the variable's number. */
    public int addVariable(String name, int size) {
        long end = (long) columns() + size;
        Require.that(
                end < Integer.MAX_VALUE / 2,
                "with '%s' the model has %d entries, more than its arrays hold",
                name,
                end);
        Require.memory("the model", 100.0 * end);
        costs = end > costs.length ? Arrays.copyOf(costs, 2 * (int) end) : costs;
        names.add(name);
        firstColumns =
                names.size() == firstColumns.length ? Arrays.copyOf(firstColumns, 2 * names.size()) : firstColumns;
        firstColumns[names.size()] = (int) end;
        return names.size() - 1;
    }

    /** Returns the clause's number. */
    public int add(Clause clause) {
        clauses.add(clause);
        return clauses.size() - 1;
    }

    void replace(int index, Clause clause) {
        clauses.set(index, clause);
    }

    /** Adds the sum of an expression's entries to what is minimised, or to what is maximised. */
    public void addLinear(Linear linear, double[] offset, boolean gain) {
        double sign = gain ? -1 : 1;
        linear.visit((i, j, value) -> costs[j] = Linear.add(costs[j], sign * value));
        constant += sign * Vectors.sum(offset);
        maximised |= gain;
    }

    void setCosts(int variable, double[] values) {
        System.arraycopy(values, 0, costs, first(variable), values.length);
    }

    public int variables() {
        return names.size();
    }

    String name(int variable) {
        return names.get(variable);
    }

    public int first(int variable) {
        return firstColumns[variable];
    }

    int size(int variable) {
        return firstColumns[variable + 1] - firstColumns[variable];
    }

    public int columns() {
        return firstColumns[names.size()];
    }

    /** The variable that a column belongs to. */
    int owner(int column) {
        int found = Arrays.binarySearch(firstColumns, 0, names.size(), column);
        return found >= 0 ? found : -found - 2;
    }

    /** The variables that some rows hold, ascending. */
    int[] owners(Linear linear) {
        BitSet found = new BitSet();
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < linear.entries(); k++) {
            least = Math.min(least, linear.column(k));
        }
        int base = linear.entries() == 0 ? 0 : owner(least);
        linear.visit((i, j, value) -> found.set(j < firstColumns[base + 1] ? 0 : owner(j) - base));
        return found.stream().map(k -> base + k).toArray();
    }

    /** Whether some rows are a variable itself. */
    boolean isWhole(Linear linear, int variable) {
        return linear.rows() == size(variable) && linear.equals(Linear.identity(first(variable), size(variable)));
    }

    public int clauses() {
        return clauses.size();
    }

    public Clause clause(int index) {
        return clauses.get(index);
    }

    double cost(int column) {
        return costs[column];
    }

    double constant() {
        return constant;
    }

    /** What turns the minimum into the objective as it is reported. */
    public double sign() {
        return maximised ? -1 : 1;
    }
}
