package io.gsadmm.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Rows shuffled and then dealt into folds in turn, as cards are. */
public final class Deal {
    private final int[] order;
    private final int[] foldOf;

    private Deal(int[] order, int folds) {
        this.order = order;
        foldOf = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            foldOf[order[k]] = k % folds;
        }
    }

    /** Deals rows that are all alike. */
    public static Deal of(int rows, int folds, long seed) {
        return stratified(rows, folds, seed, row -> 0);
    }

    /** Deals one class after the other, by their rising numbers, so that every fold gets its share of each. */
    public static Deal stratified(int rows, int folds, long seed, IntUnaryOperator classOf) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        order.sort(Comparator.comparingInt(classOf::applyAsInt));
        return new Deal(order.stream().mapToInt(Integer::intValue).toArray(), folds);
    }

    /** Each row's fold. */
    public int[] foldOfRows() {
        return foldOf.clone();
    }

    /** The rows of a fold, in the order in which they were dealt. */
    public int[] inside(int fold) {
        return Arrays.stream(order).filter(row -> foldOf[row] == fold).toArray();
    }

    /** The rows of all other folds, in the order in which they were dealt. */
    public int[] outside(int fold) {
        return Arrays.stream(order).filter(row -> foldOf[row] != fold).toArray();
    }
}
