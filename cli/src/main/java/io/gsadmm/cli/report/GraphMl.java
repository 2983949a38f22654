package io.gsadmm.cli.report;

import io.gsadmm.model.graphical.Edge;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes networks as one undirected GraphML graph. A joint model gives the union of its edges, with a partial
 * correlation for each data set, because Gephi merges parallel edges and reads only one graph from a file.
 */
public final class GraphMl {
    private final Networks networks;
    private final Writer out;

    private GraphMl(Networks networks, Writer out) {
        this.networks = networks;
        this.out = out;
    }

    /**
     * Writes every variable and every edge.
     *
     * @param networks what to write
     * @param out a buffered writer that encodes UTF-8; it stays open
     * @throws IOException if the writer fails
     */
    public static void write(Networks networks, Writer out) throws IOException {
        GraphMl file = new GraphMl(networks, out);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        file.keys();
        out.write("<graph id=\"network\" edgedefault=\"undirected\">\n");
        file.nodes();
        file.edges();
        out.write("</graph>\n</graphml>\n");
    }

    private void keys() throws IOException {
        // Cytoscape labels a node by "name", Gephi by "label"; Gephi's layouts need a positive "weight".
        key("name", "node", "string", "");
        key("label", "node", "string", "");
        key("cluster", "node", "int", "");
        key("weight", "edge", "double", "");
        for (int k = 0; k < networks.dataSets().size(); k++) {
            key(partialKey(k), "edge", "double", networks.dataSets().get(k).label());
        }
    }

    private String partialKey(int dataSet) {
        return networks.dataSets().size() == 1 ? "partial_correlation" : "partial_correlation_" + (dataSet + 1);
    }

    private void key(String name, String domain, String type, String description) throws IOException {
        print("<key id=\"", name, "\" for=\"", domain, "\" attr.name=\"", name, "\" attr.type=\"", type, "\">");
        if (!description.isEmpty()) {
            print("<desc>", Text.xml(description), "</desc>");
        }
        print("</key>\n");
    }

    private void nodes() throws IOException {
        for (int i = 0; i < networks.names().size(); i++) {
            String name = Text.xml(networks.names().get(i));
            print("<node id=\"n", Integer.toString(i), "\">");
            data("name", name);
            data("label", name);
            data("cluster", Integer.toString(networks.clusters().cluster()[i]));
            print("</node>\n");
        }
    }

    private void edges() throws IOException {
        int n = networks.names().size();
        for (Map.Entry<Long, double[]> edge : union().entrySet()) {
            long pair = edge.getKey();
            print("<edge source=\"n", Long.toString(pair / n), "\" target=\"n", Long.toString(pair % n), "\">");
            double weight = 0;
            for (int k = 0; k < edge.getValue().length; k++) {
                data(partialKey(k), Double.toString(edge.getValue()[k]));
                weight = Math.max(weight, Math.abs(edge.getValue()[k]));
            }
            data("weight", Double.toString(weight));
            print("</edge>\n");
        }
    }

    /** Each pair that any data set joins, as first * n + second, with its partial correlation in all of them. */
    private Map<Long, double[]> union() {
        List<Network> dataSets = networks.dataSets();
        long n = networks.names().size();
        Map<Long, double[]> pairs = new LinkedHashMap<>();
        for (int k = 0; k < dataSets.size(); k++) {
            for (Edge edge : dataSets.get(k).edges()) {
                double[] values =
                        pairs.computeIfAbsent(edge.first() * n + edge.second(), pair -> new double[dataSets.size()]);
                values[k] = edge.partialCorrelation();
            }
        }
        return pairs;
    }

    private void data(String key, String value) throws IOException {
        print("<data key=\"", key, "\">", value, "</data>");
    }

    /** Writes piece by piece: the first run of each string concatenation costs a fresh JVM milliseconds. */
    private void print(String... pieces) throws IOException {
        for (String piece : pieces) {
            out.write(piece);
        }
    }
}
