package io.gsadmm.cli.report;

import io.gsadmm.cli.report.Network.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Groups of variables that strong edges tie together, and an order of the variables that keeps each group whole. */
final class Clusters {
    /** The cluster of a variable without edges. */
    static final int NONE = 0;

    /** Weaker edges than this many for each variable barely change the clusters, and would only cost time. */
    private static final int LINKS_PER_VARIABLE = 10;

    private static final int MAX_LEVELS = 20;

    private final int[] cluster;
    private final int[] order;

    Clusters(int n, List<Network> networks) {
        boolean[] linked = new boolean[n];
        List<Link> links = new ArrayList<>();
        for (Network network : networks) {
            int rank = 0;
            for (Link link : network.links()) {
                if (rank++ < LINKS_PER_VARIABLE * n || !linked[link.first()] || !linked[link.second()]) {
                    links.add(link);
                    linked[link.first()] = true;
                    linked[link.second()] = true;
                }
            }
        }
        cluster = new int[n];
        order = new int[n];
        List<List<Integer>> groups = louvain(n, links);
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
    private static List<List<Integer>> louvain(int n, List<Link> links) {
        int[] from = new int[links.size()];
        int[] to = new int[links.size()];
        double[] weights = new double[links.size()];
        for (int e = 0; e < from.length; e++) {
            from[e] = links.get(e).first();
            to[e] = links.get(e).second();
            weights[e] = links.get(e).strength();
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
