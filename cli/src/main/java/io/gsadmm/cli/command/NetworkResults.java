package io.gsadmm.cli.command;

import io.gsadmm.Status;
import io.gsadmm.cli.options.DataSet;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Content;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.report.GraphMl;
import io.gsadmm.cli.report.HtmlReport;
import io.gsadmm.cli.report.Network;
import io.gsadmm.cli.report.Networks;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.ResampledEdges;
import io.gsadmm.model.graphical.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the files, the summary and the report of a graphical model. It is latent if mu is among its penalties. */
final class NetworkResults {
    static final String EDGES_HELP = "  edges.csv         the edges with their partial correlations, strongest first";
    static final String PICTURES_HELP =
            "  report.html       pictures of it all, for a browser%n  network.graphml   for Cytoscape and Gephi";

    private static final int EDGES_SHOWN = 3;

    private final String model;
    private final Run run;
    private final GraphicalOptions options;
    private final List<DataSet> data;
    private final List<String> names;
    private final Map<String, Double> penalties = new LinkedHashMap<>();
    private final List<Network> networks = new ArrayList<>();
    private final List<Integer> edgeCounts = new ArrayList<>();
    private boolean numbered;
    private @Nullable Searched selection;
    private @Nullable BiFunction<Map<String, Double>, GraphicalFit, ResampledEdges> resampling;
    private @Nullable Resampled resampled;

    NetworkResults(String model, Run run, GraphicalOptions options, List<DataSet> data) {
        this.model = model;
        this.run = run;
        this.options = options;
        this.data = data;
        names = data.get(0).names();
    }

    NetworkResults penalty(String name, double value) {
        penalties.put(name, value);
        return this;
    }

    /** Has a solved fit resampled, given the penalties by name. */
    NetworkResults resampledBy(BiFunction<Map<String, Double>, GraphicalFit, ResampledEdges> work) {
        resampling = work;
        return this;
    }

    /** Numbers the files by data set and lists the counts, however many data sets there are. */
    NetworkResults numbered() {
        numbered = true;
        return this;
    }

    Results of(Selection chosen) {
        return of(Searched.of(chosen), List.of(chosen.fit()));
    }

    Results of(Searched chosen, List<GraphicalFit> fits) {
        selection = chosen;
        penalties.putAll(chosen.penalties());
        Results results = of(fits);
        results.resumeFlags = penalties.entrySet().stream()
                .map(penalty -> "--" + penalty.getKey() + " " + penalty.getValue() + " ")
                .collect(Collectors.joining());
        return results.field("criterion", Words.flag(chosen.criterion())).file("scores.csv", chosen.table());
    }

    /** Takes one fit for each data set. */
    Results of(List<GraphicalFit> fits) {
        GraphicalFit first = fits.get(0);
        first.diagnosis().ifPresent(run::warn);
        var results = new Results(first, selection == null ? first.solveTime() : selection.time());
        penalties.forEach(results::field);
        results.line(penalties.entrySet().stream()
                        .map(penalty -> penalty.getKey() + " " + Words.rounded(penalty.getValue(), 4))
                        .collect(Collectors.joining(", "))
                + " on the " + Words.flag(options.scale) + " scale"
                + (selection == null
                        ? ""
                        : " (the best of " + selection.scores().size() + " by " + Words.flag(selection.criterion())
                                + ")")
                + "; duality gap " + Words.rounded(first.dualityGap(), 2));
        if (resampling != null && first.status() == Status.SOLVED) {
            resampled = new Resampled(resampling.apply(penalties, first));
            resampled.describe(results, run);
        }
        fits.forEach(fit -> addNetwork(fit, results));
        if (penalties.containsKey("mu")) {
            results.field(
                    "rank", numbered ? fits.stream().map(GraphicalFit::rank).toList() : first.rank());
        }
        var all = new Networks(names, networks);
        return results.field("edges", numbered ? edgeCounts : edgeCounts.get(0))
                .field("duality_gap", first.dualityGap())
                .field("finish", first.finishSteps() > 0 ? "newton" : "none")
                .field("finish_steps", first.finishSteps())
                .field("variables", names.size())
                .field("scale", Words.flag(options.scale))
                .field("correlation", Words.flag(options.correlation))
                .field("penalize_diagonal", options.penalizeDiagonal)
                .file("report.html", report(all, first, results)::write)
                .file("network.graphml", Content.text(out -> GraphMl.write(all, out)));
    }

    private void addNetwork(GraphicalFit fit, Results results) {
        DataSet set = data.get(networks.size());
        String suffix = (numbered ? "-" + (networks.size() + 1) : "") + ".csv";
        boolean latent = penalties.containsKey("mu");
        List<Edge> edges = fit.edges();
        // Each matrix is made only when it is written, so that one at a time is in memory.
        results.file("edges" + suffix, edgeTable(edges))
                .file(
                        "sparse" + suffix,
                        out -> Csv.matrix(names, names, fit.sparse()).writeTo(out));
        if (latent) {
            results.file(
                    "lowrank" + suffix,
                    out -> Csv.matrix(names, names, fit.lowRank()).writeTo(out));
        }
        edgeCounts.add(edges.size());
        networks.add(new Network(label(set), fit.sparse(), edges, latent ? fit.factors() : null));
        results.line((numbered ? set.file() + ": " : "") + set.shape() + ", " + Words.count(edges.size(), "edge")
                + (latent ? ", " + Words.count(fit.rank(), "hidden factor") : ""));
        if (!numbered && fit.status() == Status.SOLVED && !edges.isEmpty()) {
            results.line("strongest partial correlations:");
            edges.stream().limit(EDGES_SHOWN).map(this::describe).forEach(results::line);
        }
    }

    /** The file's name, or its path where two share a name. */
    private String label(DataSet set) {
        long distinct =
                data.stream().map(each -> each.file().getFileName()).distinct().count();
        return String.valueOf(distinct == data.size() ? set.file().getFileName() : set.file());
    }

    private String describe(Edge edge) {
        return String.format(
                Locale.ROOT,
                "  %+.3f  %s - %s",
                edge.partialCorrelation(),
                names.get(edge.first()),
                names.get(edge.second()));
    }

    private Content edgeTable(List<Edge> edges) {
        Resampled refits = resampled;
        List<String> header = new ArrayList<>(List.of("first", "second", "partial_correlation", "weight"));
        header.addAll(refits == null ? List.of() : Resampled.COLUMNS);
        return Csv.table(header, edges.size(), i -> {
            Edge edge = edges.get(i);
            List<Object> cells = new ArrayList<>(List.of(
                    names.get(edge.first()), names.get(edge.second()), edge.partialCorrelation(), edge.weight()));
            cells.addAll(refits == null ? List.of() : refits.cells(edge));
            return cells;
        });
    }

    private HtmlReport report(Networks all, GraphicalFit fit, Results results) {
        var report = new HtmlReport(model, Words.key(fit.status()), all).residuals(run.residuals());
        penalties.forEach(report::figure);
        run.warnings().forEach(report::warning);
        if (resampled != null && resampled.found().solved() > 0) {
            report.resamples(resampled::cells)
                    .figure("resamples", resampled.found().solved());
        }
        if (selection != null) {
            selection.draw(report);
        }
        return report.figure("fitted to", Words.flag(options.scale))
                .figure("diagonal", options.penalizeDiagonal ? "penalised" : "not penalised")
                .figure("objective", fit.objective())
                .figure("duality gap", fit.dualityGap())
                .figure("iterations", fit.iterations())
                .figure("seconds", results.seconds());
    }
}
