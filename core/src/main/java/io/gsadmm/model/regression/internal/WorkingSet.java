package io.gsadmm.model.regression.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The features that GS-ADMM works on while all others are held at zero, and the data cut down to them. */
final class WorkingSet {
    /** Up to this many new rows of the Gram matrix, or an eighth of it, are cheaper one by one than all at once. */
    private static final int FEW_ROWS = 16;

    private final LocalShards whole;
    private final Standardisation units;
    private final int largestGram;

    /** The evidence at zero, which holds the normal equations' right side; null if they are not to be used. */
    private final @Nullable Evidence origin;

    private int[] features = new int[0];
    private int[] variables = new int[0];
    private Shards shards;

    /** A set of up to {@code largestGram} features is solved through its normal equations. */
    WorkingSet(LocalShards whole, Standardisation units, int largestGram) {
        this.whole = whole;
        this.units = units;
        this.largestGram = largestGram;
        origin = largestGram > 0 ? Evidence.sum(whole.evidence(new double[units.size()])) : null;
        shards = whole;
    }

    int[] features() {
        return features;
    }

    /** The features, and then the intercept if it is a variable. */
    int[] variables() {
        return variables;
    }

    Shards shards() {
        return shards;
    }

    /** Empties the set. Features must be added before it is used. */
    void clear() {
        features = new int[0];
        shards = whole;
    }

    /** Adds features that are not in the set. */
    void add(int[] more) {
        if (more.length == 0) {
            return;
        }
        features = Indices.join(features, more);
        boolean small = origin != null && features.length <= largestGram;
        if (!small && features.length > units.features() / 2) {
            // A copy of so many columns would save little.
            features = IntStream.range(0, units.features()).toArray();
            variables = IntStream.range(0, units.size()).toArray();
            shards = whole;
            return;
        }
        variables = units.logistic() ? Indices.join(features, new int[] {units.features()}) : features;
        LocalShards rows = whole.restrict(variables);
        shards = small ? normalEquations(rows, Objects.requireNonNull(origin)) : rows;
    }

    private NormalEquations normalEquations(LocalShards rows, Evidence atZero) {
        NormalEquations equations = shards instanceof NormalEquations earlier
                ? earlier
                : new NormalEquations(atZero.loss(), units.rows(), () -> rows, whole.backend());
        int before = equations.size();
        int size = variables.length;
        double[][] lastRows = size - before <= Math.max(FEW_ROWS, size / 8)
                ? rows.lastHessianRows(before)
                : Arrays.copyOfRange(
                        rows.hessian(new double[size], IntStream.range(0, size).toArray()), before, size);
        equations.grow(lastRows, Indices.gather(atZero.descent(), variables), () -> rows);
        return equations;
    }
}
