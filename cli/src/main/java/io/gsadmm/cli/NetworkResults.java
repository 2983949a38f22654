package io.gsadmm.cli;

import io.gsadmm.Outcome;
import io.gsadmm.cli.output.Content;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.report.GraphMl;
import io.gsadmm.cli.report.HtmlReport;
import io.gsadmm.cli.report.Network;
import io.gsadmm.cli.report.Networks;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.GraphicalFit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers the files, the summary and the report of a graphical model. */
final class NetworkResults {
    static final String EDGES_HELP = "  edges.csv         the edges with their partial correlations, strongest first";
    static final String PICTURES_HELP =
            "  report.html       pictures of it all, for a browser%n  network.graphml   for Cytoscape and Gephi";

    private static final int EDGES_SHOWN = 3;

    private final Run run;
    private final Results results;
    private final List<DataSet> data;
    private final Map<String, Double> penalties = new LinkedHashMap<>();
    private final List<Network> networks = new ArrayList<>();
    private final List<Integer> edgeCounts = new ArrayList<>();
    private final List<Integer> ranks = new ArrayList<>();

    NetworkResults(Run run, Outcome outcome, List<DataSet> data) {
        this.run = run;
        this.results = new Results(outcome);
        this.data = data;
    }

    NetworkResults penalty(String name, double value) {
        penalties.put(name, value);
        results.field(name, value);
        return this;
    }

    /** Adds the estimate of the next data set. It has a latent part if mu is among the penalties. */
    NetworkResults network(GraphicalFit fit) {
        DataSet set = data.get(networks.size());
        List<String> names = set.names();
        String suffix = (data.size() > 1 ? "-" + (networks.size() + 1) : "") + ".csv";
        boolean latent = penalties.containsKey("mu");
        List<Edge> edges = fit.edges();
        double[][] sparse = fit.sparse();
        results.file("edges" + suffix, edgeTable(edges, names));
        results.file("sparse" + suffix, Csv.matrix(names, names, sparse));
        if (latent) {
            results.file(
                    "lowrank" + suffix,
                    out -> Csv.matrix(names, names, fit.lowRank()).writeTo(out));
            ranks.add(fit.rank());
        }
        edgeCounts.add(edges.size());
        networks.add(
                new Network(String.valueOf(set.file().getFileName()), sparse, edges, latent ? fit.factors() : null));
        results.line((data.size() > 1 ? set.file() + ": " : "") + set.shape() + ", " + Words.count(edges.size(), "edge")
                + (latent ? ", " + Words.count(fit.rank(), "hidden factor") : ""));
        edges.stream()
                .limit(data.size() > 1 ? 0 : EDGES_SHOWN)
                .forEach(edge -> results.line(String.format(
                        Locale.ROOT,
                        "  %+.3f  %s - %s",
                        edge.partialCorrelation(),
                        names.get(edge.first()),
                        names.get(edge.second()))));
        return this;
    }

    private static Content edgeTable(List<Edge> edges, List<String> names) {
        return Csv.table(List.of("first", "second", "partial_correlation", "weight"), edges.size(), i -> {
            Edge edge = edges.get(i);
            return List.of(names.get(edge.first()), names.get(edge.second()), edge.partialCorrelation(), edge.weight());
        });
    }

    Results finish(String model, GraphicalOptions options, double dualityGap) {
        if (!ranks.isEmpty()) {
            results.field("rank", data.size() > 1 ? ranks : ranks.get(0));
        }
        results.field("edges", data.size() > 1 ? edgeCounts : edgeCounts.get(0))
                .field("duality_gap", dualityGap)
                .field("variables", data.get(0).names().size())
                .field("scale", Words.flag(options.scale))
                .field("penalize_diagonal", options.penalizeDiagonal);
        results.lines.add(
                0,
                penalties.entrySet().stream()
                                .map(penalty -> penalty.getKey() + " " + Words.rounded(penalty.getValue(), 4))
                                .collect(Collectors.joining(", "))
                        + "; duality gap " + Words.rounded(dualityGap, 2));
        var all = new Networks(data.get(0).names(), networks);
        return results.file("report.html", Content.text(report(model, all, options, dualityGap)::write))
                .file("network.graphml", Content.text(out -> GraphMl.write(all, out)));
    }

    private HtmlReport report(String model, Networks all, GraphicalOptions options, double dualityGap) {
        var report = new HtmlReport(model, Words.key(results.status), all).residuals(run.residuals());
        penalties.forEach(report::figure);
        run.warnings().forEach(report::warning);
        return report.figure("fitted to", Words.flag(options.scale))
                .figure("diagonal", options.penalizeDiagonal ? "penalised" : "not penalised")
                .figure("objective", results.outcome.objective())
                .figure("duality gap", dualityGap)
                .figure("iterations", results.outcome.iterations())
                .figure("seconds", results.seconds());
    }
}
