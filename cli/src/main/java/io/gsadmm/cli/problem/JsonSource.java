package io.gsadmm.cli.problem;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;

/** Parses JSON within the memory at hand, and names the place of a syntax error. */
final class JsonSource {
    /** A number costs about 30 bytes in the tree and as much again in the problem; an empty object, 100. */
    private static final int BYTES_PER_TOKEN = 64;

    private static final int DEEPEST = 64;
    private static final int LONGEST_STRING = 10_000;

    private JsonSource() {}

    static Node parse(InputStream in, long heapBytes) throws IOException {
        long mostTokens = heapBytes / BYTES_PER_TOKEN;
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxTokenCount(mostTokens)
                        .maxNestingDepth(DEEPEST)
                        .maxStringLength(LONGEST_STRING)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                // Python writes NaN and Infinity; once parsed, they get a better message than a syntax error.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (JsonParser parser = factory.createParser(in)) {
            try {
                return root(new ObjectMapper(), parser);
            } catch (JsonProcessingException e) {
                String message = parser.currentTokenCount() > mostTokens
                        ? "the file has more than " + mostTokens
                                + " values, too many for the JVM's heap; raise it with -Xmx"
                        : syntaxError(e, parser.currentLocation());
                throw new ProblemFileException(path(parser.getParsingContext()), message, e);
            }
        } catch (CharConversionException e) {
            throw new ProblemFileException("$", "the file is not text in UTF-8, UTF-16 or UTF-32", e);
        }
    }

    private static Node root(ObjectMapper mapper, JsonParser parser) throws IOException {
        JsonNode root = mapper.readTree(parser);
        if (root == null) {
            throw new ProblemFileException("$", "the file is empty", null);
        }
        if (parser.nextToken() != null) {
            throw new ProblemFileException(
                    "$",
                    "there is more after the end of the problem, on line "
                            + parser.currentLocation().getLineNr(),
                    null);
        }
        return new Node(root);
    }

    private static String syntaxError(JsonProcessingException e, JsonLocation place) {
        // Jackson's messages end with remarks in brackets about its own settings.
        String cause = e.getOriginalMessage()
                .replaceFirst(" \\((for|start marker|not recognized|consider).*", "")
                .replaceFirst(", from `[^`]*`", "");
        return "not valid JSON at line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + cause;
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "$";
        }
        String parent = path(context.getParent());
        if (context.inArray()) {
            return parent + "[" + context.getCurrentIndex() + "]";
        }
        return context.hasCurrentName() ? parent + "." + context.getCurrentName() : parent;
    }
}
