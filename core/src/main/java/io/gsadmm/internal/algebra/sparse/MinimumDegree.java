package io.gsadmm.internal.algebra.sparse;

import java.util.Arrays;
import java.util.Optional;

/**
 * An order of elimination that keeps a sparse factor sparse: approximate minimum degree on the quotient graph, after
 * Amestoy, Davis and Duff. An eliminated node stands for the clique of its neighbours, so the graph never grows.
 */
final class MinimumDegree {
    private static final int[] ABSORBED = {};

    /** For a live node, its live neighbours and its cliques; for an eliminated node, the members of its clique. */
    private final int[][] lists;

    private final int[] lengths;
    private final boolean[] eliminated;
    private final int[] seenAt;
    /** For a clique, how many of its members the newest clique lacks. */
    private final int[] outside;

    private final int[] members;
    private final Buckets buckets;
    private int step;

    private MinimumDegree(int[][] neighbours) {
        int n = neighbours.length;
        lists = neighbours;
        lengths = new int[n];
        eliminated = new boolean[n];
        seenAt = new int[n];
        outside = new int[n];
        members = new int[n];
        buckets = new Buckets(n);
    }

    /**
     * Orders the nodes of a graph, whose lists it overwrites. Gives up once the factorisation would take more than
     * {@code mostWork} multiplications.
     */
    static Optional<int[]> order(int[][] neighbours, double mostWork) {
        return new MinimumDegree(neighbours).run(mostWork);
    }

    private Optional<int[]> run(double mostWork) {
        int[] order = new int[lists.length];
        int live = setCrowdedNodesAside(order);
        double work = 0;
        for (int k = 0; k < live; k++) {
            step = k + 1;
            order[k] = buckets.takeLeast();
            int size = eliminate(order[k], live - step);
            work += size * (size / 2.0);
            if (work > mostWork) {
                return Optional.empty();
            }
        }
        return Optional.of(order);
    }

    /** A node with very many neighbours goes last anyway, and scanning its list at each step takes quadratic time. */
    private int setCrowdedNodesAside(int[] order) {
        int live = lists.length;
        double crowded = 10 * Math.sqrt(lists.length);
        for (int i = 0; i < lists.length; i++) {
            if (lists[i].length > crowded) {
                order[--live] = i;
                eliminated[i] = true;
                lists[i] = ABSORBED;
            } else {
                lengths[i] = lists[i].length;
                buckets.add(i, lengths[i]);
            }
        }
        return live;
    }

    private int eliminate(int pivot, int remaining) {
        int[] clique = gather(pivot);
        for (int node : clique) {
            for (int k = 0; k < lengths[node]; k++) {
                int other = lists[node][k];
                if (eliminated[other]) {
                    outside[other] = (seenAt[other] == step ? outside[other] : lengths[other]) - 1;
                    seenAt[other] = step;
                }
            }
        }
        for (int node : clique) {
            buckets.remove(node);
            buckets.add(node, (int) Math.min(remaining - 1, clique.length - 1 + prune(node, pivot)));
        }
        lists[pivot] = clique;
        lengths[pivot] = clique.length;
        return clique.length;
    }

    /** The pivot's neighbours, direct or through its cliques, which the new clique absorbs. */
    private int[] gather(int pivot) {
        int count = 0;
        seenAt[pivot] = step;
        for (int k = 0; k < lengths[pivot]; k++) {
            int other = lists[pivot][k];
            if (eliminated[other]) {
                for (int member : lists[other]) {
                    count = admit(member, count);
                }
                absorb(other);
            } else {
                count = admit(other, count);
            }
        }
        eliminated[pivot] = true;
        absorb(pivot);
        outside[pivot] = 0;
        return Arrays.copyOf(members, count);
    }

    private int admit(int node, int count) {
        if (seenAt[node] == step) {
            return count;
        }
        seenAt[node] = step;
        members[count] = node;
        return count + 1;
    }

    private void absorb(int clique) {
        lists[clique] = ABSORBED;
        lengths[clique] = 0;
    }

    /** Replaces what the pivot's clique covers by that clique, and returns a bound on the neighbours outside it. */
    private long prune(int node, int pivot) {
        int[] list = lists[node];
        int kept = 0;
        long degree = 0;
        for (int k = 0; k < lengths[node]; k++) {
            int other = list[k];
            if (!eliminated[other]) {
                if (seenAt[other] != step) {
                    list[kept++] = other;
                    degree++;
                }
            } else if (outside[other] > 0) {
                list[kept++] = other;
                degree += outside[other];
            } else {
                absorb(other);
            }
        }
        list[kept] = pivot;
        lengths[node] = kept + 1;
        return degree;
    }

    /** The live nodes, in a doubly linked ring for each degree. Entry n + d heads the ring of degree d. */
    private static final class Buckets {
        private final int nodes;
        private final int[] next;
        private final int[] previous;
        private int least;

        Buckets(int nodes) {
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
}
