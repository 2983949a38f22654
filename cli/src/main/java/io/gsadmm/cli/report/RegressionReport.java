package io.gsadmm.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gsadmm.model.regression.AlphaPath;
import io.gsadmm.model.regression.AlphaRule;
import io.gsadmm.model.regression.RegressionFit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One self-contained page about a regression: its coefficients and, if alpha was chosen, the path. */
public final class RegressionReport {
    /** The most features in the table, and the most curves. */
    private static final int SHOWN = 200;

    private final Heading heading;
    private final List<String> names;
    private final String response;
    private final String positiveClass;
    private final RegressionFit fit;
    private @Nullable AlphaPath path;
    private AlphaRule rule = AlphaRule.MINIMUM;

    /** The positive class is empty under the squared loss. */
    public RegressionReport(
            Heading heading, List<String> names, String response, String positiveClass, RegressionFit fit) {
        this.heading = heading;
        this.names = names;
        this.response = response;
        this.positiveClass = positiveClass;
        this.fit = fit;
    }

    /** Adds the held-out error and the coefficients along the path. */
    public RegressionReport path(AlphaPath found, AlphaRule used) {
        path = found;
        rule = used;
        return this;
    }

    public void write(OutputStream out) throws IOException {
        Page.of("regression").write(this::writeData, out);
    }

    private void writeData(JsonGenerator json) throws IOException {
        heading.write(json);
        json.writeStringField("response", Text.visible(response));
        json.writeStringField("positiveClass", Text.visible(positiveClass));
        double[] coefficients = fit.coefficients();
        double[] standardised = fit.standardisedCoefficients();
        double[] peaks = Arrays.stream(standardised).map(Math::abs).toArray();
        List<RegressionFit> fits = path == null ? List.of() : path.fits();
        for (RegressionFit each : fits) {
            double[] there = each.standardisedCoefficients();
            Arrays.setAll(peaks, j -> Math.max(peaks[j], Math.abs(there[j])));
        }
        int[] shown = IntStream.range(0, peaks.length)
                .filter(j -> peaks[j] != 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(j -> -Math.abs(standardised[j]))
                        .thenComparingDouble(j -> -peaks[j]))
                .limit(SHOWN)
                .mapToInt(Integer::intValue)
                .toArray();
        json.writeNumberField("featureCount", names.size());
        json.writeNumberField(
                "kept", Arrays.stream(coefficients).filter(w -> w != 0).count());
        json.writeNumberField(
                "everKept", Arrays.stream(peaks).filter(w -> w != 0).count());
        new PageData(json)
                .texts("features", Arrays.stream(shown).mapToObj(names::get).toList());
        Page.numbers(json, "coefficients", pick(coefficients, shown));
        Page.numbers(json, "standardised", pick(standardised, shown));
        if (path != null && !fits.isEmpty()) {
            writePath(json, path, shown);
        }
    }

    private void writePath(JsonGenerator json, AlphaPath found, int[] shown) throws IOException {
        json.writeBooleanField("leastError", rule == AlphaRule.MINIMUM);
        json.writeArrayFieldStart("path");
        for (int k = 0; k < found.points().size(); k++) {
            AlphaPath.Point point = found.points().get(k);
            json.writeStartObject();
            json.writeNumberField("alpha", point.alpha());
            json.writeBooleanField("chosen", point.alpha() == found.alpha());
            json.writeNumberField("error", point.error());
            json.writeNumberField("standardError", point.standardError());
            json.writeNumberField("kept", point.nonzeros());
            Page.numbers(json, "standardised", pick(found.fits().get(k).standardisedCoefficients(), shown));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(j -> values[j]).toArray();
    }
}
