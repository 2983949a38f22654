package io.gsadmm.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained page about a fitted graphical model. This side writes the numbers; the page's scripts lay them out
 * and draw them, so that writing stays quick.
 *
 * <pre>{@code
 * Networks networks = new Networks(names, List.of(new Network("data.csv", sparse, edges, factors)));
 * new HtmlReport("Latent graphical lasso", "solved", networks)
 *         .figure("nu", 0.1)
 *         .residuals(residuals)
 *         .write(out);
 * }</pre>
 */
public final class HtmlReport {
    private static final List<String> SCRIPTS = List.of(
            "common.js",
            "layout.js",
            "network.js",
            "edges.js",
            "heatmaps.js",
            "factors.js",
            "curves.js",
            "selection.js",
            "main.js");

    private final String model;
    private final String status;
    private final Networks networks;
    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Residuals residuals = new Residuals();
    private Criterion criterion = Criterion.EBIC;
    private List<Score> scores = List.of();
    private int chosen;
    private String secondPenalty = "mu";
    private @Nullable Function<Edge, List<Double>> resamples;

    /**
     * Starts a report. It counts the variables, edges and factors itself.
     *
     * @param model the model's name, such as "Latent graphical lasso"
     * @param status the status as summary.json spells it; any but "solved" gets a warning
     * @param networks the estimates
     */
    public HtmlReport(String model, String status, Networks networks) {
        this.model = model;
        this.status = status;
        this.networks = networks;
    }

    /**
     * Adds a number, such as a penalty or the objective, to the line of figures under the title.
     *
     * @param label its name; nu, mu and gamma get their Greek letters
     * @param value the number, which the page rounds
     * @return this report
     */
    public HtmlReport figure(String label, double value) {
        figures.put(label, Double.isFinite(value) ? value : "none");
        return this;
    }

    /**
     * Adds a text, such as the back end's name, to the line of figures under the title.
     *
     * @param label its name
     * @param value the text
     * @return this report
     */
    public HtmlReport figure(String label, String value) {
        figures.put(label, Text.visible(value));
        return this;
    }

    /**
     * Adds a warning to the top of the page.
     *
     * @param text what the reader should know
     * @return this report
     */
    public HtmlReport warning(String text) {
        warnings.add(text);
        return this;
    }

    /**
     * Adds the convergence chart.
     *
     * @param history the residuals of the final solve
     * @return this report
     */
    public HtmlReport residuals(Residuals history) {
        residuals = history;
        return this;
    }

    /** Adds, for each edge of the only data set, its frequency among resamples and the ends of its interval. */
    public HtmlReport resamples(Function<Edge, List<Double>> figuresOfEdge) {
        resamples = figuresOfEdge;
        return this;
    }

    /**
     * Adds the selection chart.
     *
     * @param measure what the scores are
     * @param tried every point that was tried
     * @param best the winner among them
     * @return this report
     */
    public HtmlReport scores(Criterion measure, List<Score> tried, Score best) {
        criterion = measure;
        scores = tried;
        chosen = tried.indexOf(best);
        return this;
    }

    /**
     * Says that the scores' second penalty is a joint model's gamma, not mu.
     *
     * @return this report
     */
    public HtmlReport scoresByGamma() {
        secondPenalty = "gamma";
        return this;
    }

    /**
     * Writes the page.
     *
     * @param out takes UTF-8, and stays open
     * @throws IOException if the stream fails
     */
    public void write(OutputStream out) throws IOException {
        new Page(List.of("heading.html", "page.html"), List.of("page.css"), SCRIPTS).write(this::writeData, out);
    }

    private void writeData(JsonGenerator json) throws IOException {
        PageData data = new PageData(json);
        json.writeStringField("model", model);
        json.writeStringField("status", status);
        data.figures(figures);
        data.texts("warnings", warnings);
        data.networks(networks);
        data.residuals(residuals);
        if (resamples != null) {
            data.resamples(networks.dataSets().get(0).edges(), resamples);
        }
        if (!scores.isEmpty()) {
            data.scores(criterion, scores, chosen, secondPenalty);
        }
    }
}
