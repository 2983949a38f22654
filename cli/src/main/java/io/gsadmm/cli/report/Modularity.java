package io.gsadmm.cli.report;

import java.util.Arrays;

/**
 * One level of the Louvain method (Blondel, Guillaume, Lambiotte and Lefebvre, 2008): nodes move, in index order, to
 * the neighbouring group that raises modularity most. Nothing is random, so a graph always gives the same groups.
 */
final class Modularity {
    private static final int MAX_SWEEPS = 20;

    private final int[] start;
    private final int[] neighbour;
    private final double[] weight;
    private final double[] degree;
    private final int[] group;
    private final double[] groupDegree;
    private final double[] pull;
    private double total;

    /** Takes undirected edges between n nodes; loops and repeated edges are allowed. */
    Modularity(int n, int[] from, int[] to, double[] weights) {
        start = new int[n + 1];
        for (int e = 0; e < from.length; e++) {
            start[from[e] + 1]++;
            start[to[e] + 1]++;
        }
        group = new int[n];
        for (int i = 0; i < n; i++) {
            start[i + 1] += start[i];
            group[i] = i;
        }
        neighbour = new int[start[n]];
        weight = new double[start[n]];
        degree = new double[n];
        int[] next = Arrays.copyOf(start, n);
        for (int e = 0; e < from.length; e++) {
            put(next[from[e]]++, from[e], to[e], weights[e]);
            put(next[to[e]]++, to[e], from[e], weights[e]);
        }
        groupDegree = degree.clone();
        pull = new double[n];
    }

    private void put(int slot, int node, int other, double value) {
        neighbour[slot] = other;
        weight[slot] = value;
        degree[node] += value;
        total += value;
    }

    /** Returns each node's group, or the identity if no move helps. A group is named by one of the nodes. */
    int[] groups() {
        boolean moved = true;
        for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
            moved = false;
            for (int node = 0; node < group.length; node++) {
                moved |= move(node);
            }
        }
        return group;
    }

    private boolean move(int node) {
        for (int slot = start[node]; slot < start[node + 1]; slot++) {
            if (neighbour[slot] != node) {
                pull[group[neighbour[slot]]] += weight[slot];
            }
        }
        int old = group[node];
        groupDegree[old] -= degree[node];
        int best = old;
        for (int slot = start[node]; slot < start[node + 1]; slot++) {
            int candidate = group[neighbour[slot]];
            if (gain(node, candidate) > gain(node, best)) {
                best = candidate;
            }
        }
        for (int slot = start[node]; slot < start[node + 1]; slot++) {
            pull[group[neighbour[slot]]] = 0;
        }
        group[node] = best;
        groupDegree[best] += degree[node];
        return best != old;
    }

    /** The weight from the node into the group, less what a random graph with the same degrees would have. */
    private double gain(int node, int candidate) {
        return pull[candidate] - degree[node] * groupDegree[candidate] / total;
    }
}
