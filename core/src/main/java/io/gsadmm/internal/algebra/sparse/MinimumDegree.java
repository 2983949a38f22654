package io.gsadmm.internal.algebra.sparse;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * An order of elimination that keeps a sparse factor sparse: approximate minimum degree on the quotient graph, after
 * Amestoy, Davis and Duff. An eliminated node stands for the clique of its neighbours, so the graph never grows, and
 * nodes with the same neighbours go on as one.
 */
final class MinimumDegree {
    private static final int[] ABSORBED = {};
    private static final int NONE = -1;

    /** A few nodes with this many times the mean number of neighbours are crowded too. */
    private static final int HUB = 50;

    private static final int FEW_HUBS = 32;

    /** For a live node, its live neighbours and its cliques; for an eliminated node, the members of its clique. */
    private final int[][] lists;

    private final int[] lengths;
    private final boolean[] eliminated;
    /** How many nodes a live node stands for, 0 once it has joined another; for a clique, the sum over its members. */
    private final int[] weights;

    private final int[] degrees;
    private final int[] seenAt;
    /** For a clique, the weight of the members that the newest clique lacks. */
    private final int[] outside;
    /** The nodes that one stands for form a ring. */
    private final int[] ring;

    private final int[] members;
    private final int[] hashes;
    private final int[] firstOfHash;
    private final int[] nextOfHash;
    private final int[] order;
    private final DegreeBuckets buckets;
    private int ordered;
    private int live;
    private int stamp;

    private MinimumDegree(int[][] neighbours) {
        int n = neighbours.length;
        lists = neighbours;
        lengths = new int[n];
        eliminated = new boolean[n];
        weights = new int[n];
        degrees = new int[n];
        seenAt = new int[n];
        outside = new int[n];
        ring = new int[n];
        members = new int[n];
        hashes = new int[n];
        firstOfHash = new int[n];
        nextOfHash = new int[n];
        order = new int[n];
        buckets = new DegreeBuckets(n);
        live = n;
        for (int i = 0; i < n; i++) {
            lengths[i] = lists[i].length;
            weights[i] = 1;
            ring[i] = i;
            firstOfHash[i] = NONE;
        }
    }

    /**
     * Orders the nodes of a graph, whose lists it overwrites. Gives up once the factorisation would take more than
     * {@code mostWork} multiplications.
     *
     * @param first the nodes to eliminate before all others; no two of them may be neighbours
     */
    static Optional<int[]> order(int[][] neighbours, IntPredicate first, double mostWork) {
        MinimumDegree graph = new MinimumDegree(neighbours);
        graph.start(first);
        double work = 0;
        while (graph.ordered < graph.live && work <= mostWork) {
            int before = graph.ordered;
            double size = graph.eliminate(graph.buckets.takeLeast());
            work += (graph.ordered - before) * size * size / 2;
        }
        return work <= mostWork ? Optional.of(graph.order) : Optional.empty();
    }

    /** A node with very many neighbours goes last anyway, and scanning its list at each step takes quadratic time. */
    private void start(IntPredicate first) {
        int n = lists.length;
        double hub = HUB * Arrays.stream(lengths).average().orElse(0);
        boolean few = Arrays.stream(lengths).filter(length -> length > hub).count() <= FEW_HUBS;
        double crowded = Math.min(10 * Math.sqrt(n), few ? hub : n);
        for (int i = 0; i < n; i++) {
            eliminated[i] = lengths[i] > crowded || first.test(i);
            if (lengths[i] > crowded) {
                order[--live] = i;
                absorb(i);
            } else if (eliminated[i]) {
                order[ordered++] = i;
            }
        }
        for (int k = 0; k < ordered; k++) {
            int clique = order[k];
            int count = 0;
            for (int member : lists[clique]) {
                lists[clique][count] = member;
                count += eliminated[member] ? 0 : 1;
            }
            lengths[clique] = count;
            weights[clique] = count;
        }
        for (int i = 0; i < n; i++) {
            if (!eliminated[i]) {
                degrees[i] = ordered == 0 ? lengths[i] : gather(i);
                buckets.add(i, Math.min(n, degrees[i]));
            }
        }
    }

    /** Returns the weight of the pivot's neighbours. */
    private int eliminate(int pivot) {
        int count = gather(pivot);
        for (int k = 0; k < lengths[pivot]; k++) {
            if (eliminated[lists[pivot][k]]) {
                absorb(lists[pivot][k]);
            }
        }
        emit(pivot);
        eliminated[pivot] = true;
        absorb(pivot);
        measureCliques(count);
        int size = 0;
        for (int k = 0; k < count; k++) {
            int node = members[k];
            buckets.remove(node);
            prune(node, pivot);
            if (lengths[node] == 1) {
                // It has no neighbour outside the clique, so eliminating it now adds no fill.
                emit(node);
                weights[node] = 0;
            }
            size += weights[node];
        }
        int kept = mergeTwins(count);
        for (int k = 0; k < kept; k++) {
            int node = members[k];
            degrees[node] = Math.min(degrees[node] + size, live - ordered) - weights[node];
            buckets.add(node, degrees[node]);
        }
        lists[pivot] = Arrays.copyOf(members, kept);
        lengths[pivot] = kept;
        weights[pivot] = size;
        return size;
    }

    private void emit(int node) {
        int at = node;
        do {
            order[ordered++] = at;
            at = ring[at];
        } while (at != node);
    }

    /** Lists and counts a node's neighbours, direct or through its cliques. */
    private int gather(int node) {
        int count = 0;
        seenAt[node] = ++stamp;
        for (int k = 0; k < lengths[node]; k++) {
            int other = lists[node][k];
            if (eliminated[other]) {
                int[] clique = lists[other];
                for (int at = 0; at < lengths[other]; at++) {
                    count = admit(clique[at], count);
                }
            } else {
                count = admit(other, count);
            }
        }
        return count;
    }

    private int admit(int node, int count) {
        if (seenAt[node] == stamp || weights[node] == 0) {
            return count;
        }
        seenAt[node] = stamp;
        members[count] = node;
        return count + 1;
    }

    private void absorb(int clique) {
        lists[clique] = ABSORBED;
        lengths[clique] = 0;
        weights[clique] = 0;
    }

    private void measureCliques(int count) {
        for (int at = 0; at < count; at++) {
            int[] list = lists[members[at]];
            int weight = weights[members[at]];
            for (int k = 0, length = lengths[members[at]]; k < length; k++) {
                int other = list[k];
                if (eliminated[other]) {
                    outside[other] = (seenAt[other] == stamp ? outside[other] : weights[other]) - weight;
                    seenAt[other] = stamp;
                }
            }
        }
    }

    /** Replaces what the pivot's clique covers by that clique, and bounds the node's neighbours outside it. */
    private void prune(int node, int pivot) {
        int[] list = lists[node];
        int kept = 0;
        long degree = 0;
        int hash = 0;
        for (int k = 0, length = lengths[node]; k < length; k++) {
            int other = list[k];
            int adds = eliminated[other] ? outside[other] : seenAt[other] == stamp ? 0 : weights[other];
            if (adds > 0) {
                list[kept++] = other;
                degree += adds;
                hash += other;
            } else if (eliminated[other]) {
                absorb(other);
            }
        }
        list[kept] = pivot;
        lengths[node] = kept + 1;
        degrees[node] = (int) Math.min(degrees[node], degree);
        hashes[node] = Math.floorMod(hash, lists.length);
    }

    /** Joins the members that have the same lists. Keeps the others at the front, and returns how many they are. */
    private int mergeTwins(int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int node = members[k];
            if (weights[node] == 0) {
                continue;
            }
            int twin = firstOfHash[hashes[node]];
            while (twin != NONE && !sameLists(node, twin)) {
                twin = nextOfHash[twin];
            }
            if (twin == NONE) {
                nextOfHash[node] = firstOfHash[hashes[node]];
                firstOfHash[hashes[node]] = node;
                members[kept++] = node;
            } else {
                weights[twin] += weights[node];
                weights[node] = 0;
                int after = ring[twin];
                ring[twin] = ring[node];
                ring[node] = after;
            }
        }
        for (int k = 0; k < kept; k++) {
            firstOfHash[hashes[members[k]]] = NONE;
        }
        return kept;
    }

    private boolean sameLists(int node, int other) {
        if (lengths[node] != lengths[other]) {
            return false;
        }
        stamp++;
        for (int k = 0; k < lengths[node]; k++) {
            seenAt[lists[node][k]] = stamp;
        }
        for (int k = 0; k < lengths[other]; k++) {
            if (seenAt[lists[other][k]] != stamp) {
                return false;
            }
        }
        return true;
    }
}
