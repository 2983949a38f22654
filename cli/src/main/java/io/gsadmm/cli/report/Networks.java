package io.gsadmm.cli.report;

import java.util.List;

/** Named variables, the network of each data set over them, and the clusters that those networks share. */
public final class Networks {
    private final List<String> names;
    private final List<Network> dataSets;
    private final Clusters clusters;

    /**
     * Gathers the estimates of one fit and clusters their variables.
     *
     * @param names the variables' names, which may hold any characters
     * @param dataSets one network, or one for each data set of a joint model
     * @throws IllegalArgumentException if there is no network, or one has another number of variables
     */
    public Networks(List<String> names, List<Network> dataSets) {
        if (dataSets.isEmpty()) {
            throw new IllegalArgumentException("dataSets is empty");
        }
        for (Network network : dataSets) {
            if (network.diagonal().length != names.size()) {
                throw new IllegalArgumentException(network.label() + " has " + network.diagonal().length
                        + " variables, but there are " + names.size() + " names");
            }
        }
        this.names = List.copyOf(names);
        this.dataSets = List.copyOf(dataSets);
        clusters = new Clusters(names.size(), dataSets);
    }

    List<String> names() {
        return names;
    }

    List<Network> dataSets() {
        return dataSets;
    }

    Clusters clusters() {
        return clusters;
    }
}
