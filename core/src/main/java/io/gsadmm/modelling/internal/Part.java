package io.gsadmm.modelling.internal;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.function.Sets;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A block in the making: one holder, or several slacks that have only bounds. */
final class Part {
    static final int UNASSIGNED = -1;

    final List<Holder> holders;
    final List<Band> bands = new ArrayList<>();
    final Triplets entries = new Triplets();

    /** Whether the other blocks on its rows all answer to it, so that it should have them to itself in its group. */
    boolean central;

    /** 0 for the x-group, 1 for the y-group. */
    int group = UNASSIGNED;

    double share = 1;

    /** Its number in the problem. */
    int index;

    Part(List<Holder> holders) {
        this.holders = holders;
        central = isSlack() || isFactorised();
    }

    boolean isSlack() {
        return holders.get(0).isSlack();
    }

    boolean isFactorised() {
        Holder holder = holders.get(0);
        return holder.main == Holder.NONE && holder.bounds.isEmpty() && holder.rows.isEmpty();
    }

    int size() {
        return holders.stream().mapToInt(holder -> holder.size).sum();
    }

    /** Enters it on a band's rows, once. */
    void join(Band band) {
        if (bands.isEmpty() || !bands.get(bands.size() - 1).equals(band)) {
            bands.add(band);
            band.parts.add(this);
        }
    }

    ConvexFunction function() {
        return holders.size() == 1 ? holders.get(0).function() : Sets.box(bounds(-1), bounds(1));
    }

    private double[] bounds(int side) {
        return holders.stream()
                .flatMapToDouble(holder -> Arrays.stream(holder.bounds(side)))
                .toArray();
    }

    Block block(String name) {
        int first = bands.stream().mapToInt(band -> band.firstRow).min().orElse(0);
        int end = bands.stream()
                .mapToInt(band -> band.firstRow + band.linear.rows())
                .max()
                .orElse(1);
        Triplets own = new Triplets();
        entries.visit((i, j, value) -> own.add(i - first, j, value));
        LinearMap map = isSlack() ? LinearMap.identity(size()).negate() : own.toMap(end - first, size());
        return Block.of(function(), map).atRow(first).withShare(share).named(name);
    }
}
