package io.gsadmm.internal.algebra;

import java.util.stream.IntStream;

/** A partition of the numbers from 0, whose sets can be joined. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    /** The set of {@code first} keeps its representative. */
    public void join(int first, int second) {
        parent[find(second)] = find(first);
    }

    /** The representative of a number's set. */
    public int find(int number) {
        int at = number;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
