package io.gsadmm.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the JSON that the page's scripts read. It holds no n x n matrix: the page rebuilds S from its edges and L from
 * its factors. Both are divided by sqrt(S_ii S_jj), which frees them of units, so single precision holds them.
 */
final class PageData {
    /** These two bound the page at about 5 MB besides the names. The data sets of a joint model share them. */
    static final int MAX_EDGES = 150_000;

    static final int MAX_LOADINGS = 400_000;

    private final JsonGenerator json;

    PageData(JsonGenerator json) {
        this.json = json;
    }

    /** A generator whose output cannot end or disturb the script element around it, and which leaves out open. */
    static JsonGenerator open(OutputStream out) throws IOException {
        return new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .setCharacterEscapes(new NoTags());
    }

    void figures(Map<String, Object> figures) throws IOException {
        json.writeObjectFieldStart("figures");
        for (Map.Entry<String, Object> figure : figures.entrySet()) {
            if (figure.getValue() instanceof Double number) {
                json.writeNumberField(figure.getKey(), number);
            } else {
                json.writeStringField(figure.getKey(), figure.getValue().toString());
            }
        }
        json.writeEndObject();
    }

    void texts(String field, List<String> texts) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(Text.visible(text));
        }
        json.writeEndArray();
    }

    void networks(Networks networks) throws IOException {
        int n = networks.names().size();
        texts("names", networks.names());
        json.writeFieldName("cluster");
        json.writeArray(networks.clusters().cluster(), 0, n);
        json.writeFieldName("order");
        json.writeArray(networks.clusters().order(), 0, n);
        int count = networks.dataSets().size();
        json.writeArrayFieldStart("dataSets");
        for (Network network : networks.dataSets()) {
            json.writeStartObject();
            json.writeStringField("label", Text.visible(network.label()));
            json.writeNumberField("undefinedCount", network.undefined());
            numbers("diagonal", network.diagonal());
            edges(network.edges(), MAX_EDGES / count);
            double[][] factors = network.factors();
            if (factors != null) {
                factors(factors, network.diagonal(), Math.max(1, MAX_LOADINGS / count / n));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Packs each edge as two 32-bit indices and a float. */
    private void edges(List<Edge> edges, int limit) throws IOException {
        List<Edge> strongest = edges.subList(0, Math.min(limit, edges.size()));
        ByteBuffer bytes = ByteBuffer.allocate(3 * Integer.BYTES * strongest.size());
        for (Edge edge : strongest) {
            bytes.putInt(edge.first()).putInt(edge.second()).putFloat((float) edge.partialCorrelation());
        }
        json.writeNumberField("edgeCount", edges.size());
        json.writeBinaryField("edges", bytes.array());
    }

    /** Packs the leading factors one after another, and gives the eigenvalue of every factor. */
    private void factors(double[][] factors, double[] diagonal, int limit) throws IOException {
        double[] eigenvalues = new double[factors[0].length];
        int kept = Math.min(limit, eigenvalues.length);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * kept * factors.length);
        for (int f = 0; f < eigenvalues.length; f++) {
            for (int i = 0; i < factors.length; i++) {
                eigenvalues[f] += factors[i][f] * factors[i][f];
                if (f < kept) {
                    bytes.putFloat((float) (factors[i][f] / Math.sqrt(diagonal[i])));
                }
            }
        }
        numbers("eigenvalues", eigenvalues);
        json.writeBinaryField("factors", bytes.array());
    }

    /** Packs three floats for each edge, in the order of the edges. */
    void resamples(List<Edge> edges, Function<Edge, List<Double>> figures) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(3 * Float.BYTES * Math.min(MAX_EDGES, edges.size()));
        edges.stream()
                .limit(MAX_EDGES)
                .flatMap(edge -> figures.apply(edge).stream())
                .forEach(value -> bytes.putFloat(value.floatValue()));
        json.writeBinaryField("resamples", bytes.array());
    }

    void residuals(Residuals residuals) throws IOException {
        json.writeNumberField("stride", residuals.stride());
        json.writeArrayFieldStart("residuals");
        for (Residuals.Point point : residuals.points()) {
            json.writeArray(new double[] {point.iteration(), point.primal(), point.dual()}, 0, 3);
        }
        json.writeEndArray();
    }

    void scores(Criterion criterion, List<Score> scores, int chosen, String secondPenalty) throws IOException {
        json.writeObjectFieldStart("selection");
        json.writeStringField(
                "criterion",
                switch (criterion) {
                    case EBIC -> "Extended BIC";
                    case CROSS_VALIDATION -> "Held-out deviance";
                    case STABILITY -> "Instability (StARS)";
                });
        json.writeStringField("second", secondPenalty);
        json.writeNumberField("chosen", chosen);
        json.writeArrayFieldStart("points");
        for (Score point : scores) {
            json.writeArray(new double[] {point.nu(), point.mu(), point.value()}, 0, 3);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void numbers(String field, double[] values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values, 0, values.length);
    }

    /** Escapes the one character that can open a tag or a comment. */
    private static final class NoTags extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes['<'] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
