package io.gsadmm.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Puts a self-contained page together.
 *
 * @param markup the resources that make up its body
 * @param styles its style sheets
 * @param scripts those that draw it, in order
 */
record Page(List<String> markup, List<String> styles, List<String> scripts) {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

    /** Writes the fields of the object that the scripts read. */
    @FunctionalInterface
    interface Data {
        void write(JsonGenerator json) throws IOException;
    }

    /** The page of a model that has no network: {@code name}.html below the heading, drawn by {@code name}.js. */
    static Page of(String name) {
        return new Page(
                List.of("heading.html", name + ".html"),
                List.of("page.css", "lists.css"),
                List.of("common.js", "curves.js", "heading.js", name + ".js"));
    }

    void write(Data data, OutputStream out) throws IOException {
        copy(markup, out);
        print("<style>\n", out);
        copy(styles, out);
        print("</style>\n<script id=\"data\" type=\"application/json\">", out);
        try (JsonGenerator json = PageData.open(out)) {
            json.writeStartObject();
            data.write(json);
            json.writeEndObject();
        }
        print("</script>\n<script>\n/*\n", out);
        copy(List.of(D3 + "LICENSE"), out);
        print("*/\n", out);
        copy(List.of(D3 + "dist/d3.min.js"), out);
        print("</script>\n<script>\n\"use strict\";\n", out);
        copy(scripts, out);
        print("</script>\n", out);
    }

    static void numbers(JsonGenerator json, String field, double[] values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values, 0, values.length);
    }

    private static void print(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void copy(List<String> resources, OutputStream out) throws IOException {
        for (String resource : resources) {
            try (InputStream in = Page.class.getResourceAsStream(resource)) {
                if (in == null) {
                    throw new IllegalStateException("the report's resource " + resource + " is not on the class path");
                }
                in.transferTo(out);
            }
        }
    }
}
