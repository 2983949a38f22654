package io.gsadmm.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * The top of a page.
 *
 * @param title names the data
 * @param status as in the summary
 * @param figures doubles by their labels, in order
 */
public record Heading(String model, String title, String status, Map<String, Object> figures, List<String> warnings) {
    void write(JsonGenerator json) throws IOException {
        json.writeStringField("model", model);
        json.writeStringField("title", Text.visible(title));
        json.writeStringField("status", status);
        PageData data = new PageData(json);
        data.figures(figures);
        data.texts("warnings", warnings);
    }
}
