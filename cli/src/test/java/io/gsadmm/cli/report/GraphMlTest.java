package io.gsadmm.cli.report;

import static io.gsadmm.cli.report.Fixtures.chain;
import static io.gsadmm.cli.report.Fixtures.network;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class GraphMlTest {
    private static Document parse(Networks networks) throws Exception {
        StringWriter out = new StringWriter();
        GraphMl.write(networks, out);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toString().getBytes(UTF_8)));
    }

    private static List<String> select(Document document, String path) throws Exception {
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void holdsEveryVariableAndEdgeUnderDeclaredKeys() throws Exception {
        Document graph = parse(Fixtures.single(chain(), null));
        assertThat(select(graph, "//node/data[@key='name']")).isEqualTo(Fixtures.names(5));
        assertThat(select(graph, "//edge/@source")).containsExactly("n0", "n1", "n2");
        assertThat(select(graph, "//edge/@target")).containsExactly("n1", "n2", "n3");
        assertThat(select(graph, "//data[@key='partial_correlation']")).containsExactly("0.5", "-0.25", "0.125");
        assertThat(select(graph, "//data[@key='weight']")).containsExactly("0.5", "0.25", "0.125");
        assertThat(select(graph, "//data/@key")).hasSameElementsAs(select(graph, "//key/@id"));
    }

    @Test
    void oddNamesStayText() throws Exception {
        Document graph = parse(new Networks(Fixtures.ODD_NAMES, List.of(network("<a&b>", chain(), null))));
        assertThat(select(graph, "//data[@key='label']")).isEqualTo(Fixtures.ODD_NAMES_SHOWN);
        assertThat(select(graph, "//desc")).containsExactly("<a&b>");
    }

    @Test
    void aJointModelGivesTheUnionOfItsEdges() throws Exception {
        double[][] other = Fixtures.diagonal(5, 1);
        Fixtures.set(other, 0, 1, 0.75);
        Fixtures.set(other, 0, 4, -0.1);
        Document graph =
                parse(new Networks(Fixtures.names(5), List.of(network("a", chain(), null), network("b", other, null))));
        assertThat(select(graph, "//data[@key='partial_correlation_1']"))
                .containsExactly("0.5", "-0.25", "0.125", "0.0");
        assertThat(select(graph, "//data[@key='partial_correlation_2']")).containsExactly("-0.75", "0.0", "0.0", "0.1");
        assertThat(select(graph, "//data[@key='weight']")).containsExactly("0.75", "0.25", "0.125", "0.1");
    }
}
