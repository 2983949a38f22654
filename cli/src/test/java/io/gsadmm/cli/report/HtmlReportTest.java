package io.gsadmm.cli.report;

import static io.gsadmm.cli.report.Fixtures.chain;
import static io.gsadmm.cli.report.Fixtures.html;
import static io.gsadmm.cli.report.Fixtures.network;
import static io.gsadmm.cli.report.Fixtures.single;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    private static String dataText(String page) {
        String opening = "type=\"application/json\">";
        int start = page.indexOf(opening) + opening.length();
        return page.substring(start, page.indexOf("</script>", start));
    }

    private static JsonNode data(String page) throws IOException {
        return new ObjectMapper().readTree(dataText(page));
    }

    private static String page(Networks networks) throws IOException {
        return html(new HtmlReport("A model", "solved", networks));
    }

    @Test
    void namesCannotLeaveTheData() throws IOException {
        String page = page(new Networks(Fixtures.ODD_NAMES, List.of(network("</script>", chain(), null))));
        assertThat(dataText(page)).doesNotContain("<");
        assertThat(data(page).get("names")).extracting(JsonNode::asText).isEqualTo(Fixtures.ODD_NAMES_SHOWN);
    }

    @Test
    void needsNoOtherFile() throws IOException {
        assertThat(page(single(chain(), null)))
                .contains("default-src 'none'", "d3js.org", "Permission to use")
                .doesNotContainPattern("<(script|link|img)[^>]* (src|href)=\"(?!data:)");
    }

    @Test
    void partialCorrelationsSurviveUnitsBeyondSinglePrecision() throws IOException {
        double[][] sparse = {{1e200, -0.5e200}, {-0.5e200, 1e200}};
        JsonNode set = data(page(single(sparse, null))).at("/dataSets/0");
        assertThat(ByteBuffer.wrap(set.get("edges").binaryValue()).getFloat(8)).isEqualTo(0.5f);
    }

    @Test
    void aDenseEstimateGivesABoundedPageThatKnowsItsTotals() throws IOException {
        String page = page(single(Fixtures.planted(700, 20, 1), Fixtures.randomFactors(700, 600)));
        JsonNode set = data(page).at("/dataSets/0");
        assertThat(page.length()).isLessThan(5_000_000);
        assertThat(set.get("edgeCount").asInt()).isEqualTo(700 * 699 / 2);
        assertThat(set.get("edges").binaryValue().length).isEqualTo(12 * PageData.MAX_EDGES);
        assertThat(set.get("eigenvalues")).hasSize(600);
    }

    @Test
    void aLongHistoryIsThinnedEvenlyAndKeepsBothEnds() {
        Residuals residuals = Fixtures.residuals(100_000);
        List<Residuals.Point> points = residuals.points();
        assertThat(points).hasSizeBetween(Residuals.CAPACITY / 2, Residuals.CAPACITY + 1);
        for (int i = 0; i < points.size() - 1; i++) {
            assertThat(points.get(i).iteration()).isEqualTo(1 + i * residuals.stride());
        }
        assertThat(points.get(points.size() - 1).iteration()).isEqualTo(100_000);
    }

    @Test
    void mismatchedInputIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Networks(Fixtures.names(4), List.of(network("a.csv", chain(), null))))
                .withMessage("a.csv has 5 variables, but there are 4 names");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> network("a.csv", chain(), new double[2][5]))
                .withMessageContaining("factors has 2 rows");
    }
}
