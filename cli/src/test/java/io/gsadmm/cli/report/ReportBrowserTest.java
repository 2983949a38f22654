package io.gsadmm.cli.report;

import static io.gsadmm.cli.report.Fixtures.ODD_NAMES;
import static io.gsadmm.cli.report.Fixtures.ODD_NAMES_SHOWN;
import static io.gsadmm.cli.report.Fixtures.chain;
import static io.gsadmm.cli.report.Fixtures.diagonal;
import static io.gsadmm.cli.report.Fixtures.network;
import static io.gsadmm.cli.report.Fixtures.single;
import static io.gsadmm.cli.report.Fixtures.twoFactors;
import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.Score;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReportBrowserTest {
    @TempDir
    Path folder;

    private static Browser open(HtmlReport report) throws IOException {
        return new Browser(Fixtures.html(report));
    }

    private static HtmlReport solved(Networks networks) {
        return new HtmlReport("A model", "solved", networks);
    }

    @Test
    void drawsEveryChartOfALatentModelWithItsNumbers() throws Exception {
        HtmlReport report =
                solved(single(chain(), twoFactors())).figure("nu", 0.1).residuals(Fixtures.residuals(30));
        open(Fixtures.withScores(report, 0.5, 1, 2))
                .expectText("#summary", "5 variables, 3 edges (30% of all pairs) and 2 hidden factors.")
                .expect("texts('#figures dt, #figures dd')", "ν (nu),0.1")
                .expect("count('.warning')", 0)
                .expect("[count('#network circle'), count('#network line'), count('#network .halo')]", "5,3,5")
                .expect("texts('#edges td.value')", "+0.500,−0.250,+0.125")
                .act("enter('#order', 'as in the data', 'change')")
                .expect("Promise.all([0, 2, 3].map(column => pixel('#sparse', 1, column)))", "blue,red,white")
                .expect("Promise.all([0, 2, 3].map(column => pixel('#low-rank', 1, column)))", "blue,red,white")
                .expect("tip('#sparse .overlay', 0.3, 0.1)", "v0 – v1,scaled 0.5,entry of S: −2")
                .expect("tip('#low-rank .overlay', 0.9, 0.7)", "v3 – v4,scaled 0.03,entry of L: 0.12")
                .expect("texts('#factors h3 span')", "75% of the trace of L,25% of the trace of L")
                .expectText("#factors .soft", "0.50,0.50,0.00,0.00,−0.50,0.40,0.30")
                .expect("[count('#selection rect.score'), count('#selection .chosen')]", "12,1")
                .expectText("#selection .lead", "ν = 0.1, μ = 0.5")
                .expect("count('#convergence .curve')", 2)
                .expect("tip('#convergence svg', 1, 0.5)", "iteration 30,primal 0.00111,dual 0.0167")
                .verify(folder);
    }

    @Test
    void aPlainModelHasNoLatentChartsAndACurveOfScores() throws Exception {
        open(Fixtures.withScores(solved(single(chain(), null)), Double.NaN))
                .expect("[count('#sparse image'), count('#low-rank'), count('#factors')]", "1,0,0")
                .expect("[count('#selection .curve'), count('#selection circle.score')]", "1,4")
                .expectText("#selection .lead", "Chosen: ν = 0.1, with")
                .expect("count('#convergence')", 0)
                .verify(folder);
    }

    @Test
    void aJointModelSwitchesBetweenDataSetsOnOneLayout() throws Exception {
        double[][] other = diagonal(5, 1);
        Fixtures.set(other, 0, 1, -0.2);
        List<Network> both = List.of(network("a", chain(), twoFactors()), network("b", other, new double[5][0]));
        open(solved(new Networks(Fixtures.names(5), both)))
                .expect("texts('#edges tr:first-child td.value')", "+0.500,+0.200")
                .act("window.before = all('#network circle').map(dot => dot.cx.baseVal.value).join()")
                .act("click('#data-sets button:last-child')")
                .expect("before === all('#network circle').map(dot => dot.cx.baseVal.value).join()", true)
                .expect("[count('#network line'), count('#factors'), count('#selection')]", "1,0,0")
                .expectText("#matrices .note", "L is zero")
                .act("click('#data-sets button')")
                .expect("[count('#network line'), count('#factors svg'), count('#low-rank image')]", "3,2,1")
                .verify(folder);
    }

    @Test
    void aThousandVariablesSayWhatIsLeftOutAndAnswerTheControls() throws Exception {
        open(solved(single(Fixtures.planted(1000, 40, 1), Fixtures.randomFactors(1000, 500)))
                        .residuals(Fixtures.residuals(5000)))
                .expect("[count('#network circle'), count('#network line'), count('#edges tbody tr')]", "1000,1500,200")
                .expectText("#network .note", "The 1,500 strongest of 499,500 edges")
                .expectText("#matrices .note", "150,000 strongest of 499,500", "first 400 of its 500 factors")
                .expectText("#convergence .note", "One iteration in 4")
                .act("enter('#edge-limit', 10)")
                .expect("count('#network line')", 10)
                .act("enter('#find', 'v999')")
                .expectText("#edges .lead", "The edges of v999")
                .expectText("#network .halo", "v999")
                .act("[click('#zoom-in'), click('#clear')]")
                .expect("count('#network .faded')", 0)
                .act("drag('#sparse .overlay', 0.1, 0.12)")
                .expectText("#matrices .note", "Zoomed to")
                .expect("count('#low-rank text') > 30", true)
                .act("[click('#unzoom'), click('#more-factors')]")
                .expect("[count('#low-rank text'), count('#factors svg')]", "2,16")
                .verify(folder);
    }

    @Test
    void theLayoutIsTheSameEveryTime() throws Exception {
        List<String> layouts = new ArrayList<>();
        Browser browser = open(solved(single(Fixtures.planted(90, 6, 0.05), null)))
                .check("all('#network circle').map(dot => dot.outerHTML)", layouts::add);
        browser.verify(folder);
        browser.verify(folder);
        assertThat(layouts.get(0)).contains("cx=").isEqualTo(layouts.get(1));
    }

    @Test
    void oddNamesStayText() throws Exception {
        String markup = "<img src=x>";
        Networks networks = new Networks(ODD_NAMES, List.of(network(markup, chain(), twoFactors())));
        open(solved(networks).figure(markup, markup).warning(markup))
                .expect("all('#names option').map(option => option.value)", String.join(",", ODD_NAMES_SHOWN))
                .expectText("#edges span", ODD_NAMES_SHOWN.subList(0, 4).toArray(String[]::new))
                .expectText("#network text", "=1+1", "<!--<script>")
                .act("click('#edges tbody button')")
                .expectText("#edges .lead", ODD_NAMES.get(0))
                .check("tip('#network line', 0.5, 0.5)", tip -> assertThat(tip).contains("<!--<script>"))
                .expect("texts('h1, #warnings p, dd')", String.join(",", markup, markup, markup))
                .expect("[all('img').length, all('main script, header script, #tip script').length]", "0,0")
                .verify(folder);
    }

    @Test
    void resamplesShowBesideEachEdge() throws Exception {
        Network network =
                new Network("a.csv", new double[][] {{1, -0.5}, {-0.5, 1}}, List.of(new Edge(0, 1, -0.5, 0.5)), null);
        HtmlReport report =
                new HtmlReport("Graphical lasso", "solved", new Networks(List.of("a", "b"), List.of(network)));
        var page = new ByteArrayOutputStream();
        report.resamples(edge -> List.of(0.85, 0.25, 0.75)).write(page);
        new Browser(page.toString(StandardCharsets.UTF_8))
                .expectText("#edges .found", "85%", "0.25 to 0.75")
                .verify(folder);
    }

    @Test
    void oneVariableAloneIsDrawn() throws Exception {
        open(solved(single(diagonal(1, 2), new double[1][0])).residuals(Fixtures.residuals(1)))
                .expectText("#summary", "1 variable, 0 edges and 0 hidden factors.")
                .expectText("#network .note", "no edge")
                .expect("[count('#network circle'), count('#sparse image'), count('#convergence')]", "1,1,1")
                .verify(folder);
    }

    @Test
    void manyVariablesWithoutEdgesAreExplained() throws Exception {
        open(solved(single(diagonal(300, 2), Fixtures.randomFactors(300, 1))))
                .expectText("#network .note", "Left out: 300 variables with no edge")
                .expect("[count('#network circle'), count('#factors svg')]", "0,1")
                .verify(folder);
    }

    @Test
    void aBrokenIterateIsShownWithWarnings() throws Exception {
        double[][] sparse = chain();
        sparse[3][3] = Double.NaN;
        sparse[4][4] = 0;
        Residuals residuals = Fixtures.residuals(3);
        residuals.add(4, Double.NaN, 0);
        List<Score> scores = List.of(Fixtures.score(1, 1, 5), Fixtures.score(1, 2, Double.NaN));
        open(new HtmlReport("A model", "numerical_failure", single(sparse, twoFactors()))
                        .figure("objective", Double.NaN)
                        .residuals(residuals)
                        .scores(Criterion.EBIC, scores, scores.get(0)))
                .expectText("#warnings", "Not solved (numerical failure)", "1 edge whose partial correlation")
                .expectText("#selection .note", "Without a score: 1 point")
                .expectText("#convergence .note", "left out")
                .expect("count('#network line')", 2)
                .verify(folder);
    }
}
