package io.gsadmm.internal.algebra.sparse;

import java.util.Arrays;

/** The live nodes, in a doubly linked ring for each degree. Entry n + d heads the ring of degree d. */
final class DegreeBuckets {
    private final int nodes;
    private final int[] next;
    private final int[] previous;
    private int least;

    DegreeBuckets(int nodes) {
        this.nodes = nodes;
        next = new int[2 * nodes + 1];
        Arrays.setAll(next, i -> i);
        previous = next.clone();
    }

    void add(int node, int degree) {
        int head = nodes + degree;
        next[node] = next[head];
        previous[node] = head;
        previous[next[head]] = node;
        next[head] = node;
        least = Math.min(least, degree);
    }

    void remove(int node) {
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
    }

    int takeLeast() {
        while (next[nodes + least] >= nodes) {
            least++;
        }
        int node = next[nodes + least];
        remove(node);
        return node;
    }
}
