package io.gsadmm.cli.report;

import io.gsadmm.model.graphical.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Groups of variables that strong edges tie together, and an order of the variables that keeps each group whole. */
final class Clusters {
    /** The cluster of a variable without edges. */
    static final int NONE = 0;

    /** Weaker edges than this many for each variable barely change the clusters, and would only cost time. */
    private static final int EDGES_PER_VARIABLE = 10;

    private static final int MAX_LEVELS = 20;

    private final int[] cluster;
    private final int[] order;

    Clusters(int n, List<Network> networks) {
        boolean[] linked = new boolean[n];
        List<Edge> edges = new ArrayList<>();
        for (Network network : networks) {
            int rank = 0;
            for (Edge edge : network.edges()) {
                if (rank++ < EDGES_PER_VARIABLE * n || !linked[edge.first()] || !linked[edge.second()]) {
                    edges.add(edge);
                    linked[edge.first()] = true;
                    linked[edge.second()] = true;
                }
            }
        }
        cluster = new int[n];
        order = new int[n];
        List<List<Integer>> groups = louvain(n, edges);
        groups.sort((a, b) ->
                b.size() != a.size() ? b.size() - a.size() : Boolean.compare(linked[b.get(0)], linked[a.get(0)]));
        int position = 0;
        for (int g = 0; g < groups.size(); g++) {
            for (int variable : groups.get(g)) {
                order[position++] = variable;
                cluster[variable] = linked[variable] ? g + 1 : NONE;
            }
        }
    }

    /** Merges groups level by level. Merging appends, so the smaller groups inside a cluster stay together too. */
    private static List<List<Integer>> louvain(int n, List<Edge> edges) {
        int[] from = new int[edges.size()];
        int[] to = new int[edges.size()];
        double[] weights = new double[edges.size()];
        for (int e = 0; e < from.length; e++) {
            from[e] = edges.get(e).first();
            to[e] = edges.get(e).second();
            weights[e] = Math.abs(edges.get(e).partialCorrelation());
        }
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            groups.add(List.of(i));
        }
        for (int level = 0; level < MAX_LEVELS; level++) {
            int[] target = new Modularity(groups.size(), from, to, weights).groups();
            groups = merge(groups, target);
            if (groups.size() == target.length) {
                break;
            }
            for (int e = 0; e < from.length; e++) {
                from[e] = target[from[e]];
                to[e] = target[to[e]];
            }
        }
        return groups;
    }

    /** Joins the groups that share a target, and renumbers the targets as indices into the result. */
    private static List<List<Integer>> merge(List<List<Integer>> groups, int[] target) {
        int[] index = new int[target.length];
        Arrays.fill(index, -1);
        List<List<Integer>> merged = new ArrayList<>();
        for (int g = 0; g < target.length; g++) {
            if (index[target[g]] < 0) {
                index[target[g]] = merged.size();
                merged.add(new ArrayList<>());
            }
            target[g] = index[target[g]];
            merged.get(target[g]).addAll(groups.get(g));
        }
        return merged;
    }

    /** Each variable's cluster: 1 for the largest, then upwards, or {@link #NONE}. */
    int[] cluster() {
        return cluster;
    }

    /** The variables, cluster by cluster. */
    int[] order() {
        return order;
    }
}
