package io.gsadmm.cli.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.gsadmm.internal.arguments.Require;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A JSON value, perhaps absent, that knows its path and names it when it is not what was asked for. */
final class Node {
    private static final int LONGEST_QUOTE = 40;

    private final JsonNode json;
    private final @Nullable Node parent;
    /** The key or the index under the parent. */
    private final Object step;

    Node(JsonNode root) {
        this(root, null, "");
    }

    private Node(JsonNode json, @Nullable Node parent, Object step) {
        this.json = json;
        this.parent = parent;
        this.step = step;
    }

    private String path() {
        if (parent == null) {
            return "$";
        }
        return parent.path() + (step instanceof Integer ? "[" + step + "]" : "." + clip(step.toString()));
    }

    ProblemFileException mistake(String format, Object... values) {
        return new ProblemFileException(path(), String.format(Locale.ROOT, format, values), null);
    }

    private ProblemFileException mismatch(String wanted) {
        if (absent()) {
            return mistake("is missing; it must be %s", wanted);
        }
        String found = json.isArray() ? "an array" : json.isObject() ? "an object" : clip(json.toString());
        return mistake("must be %s, but is %s", wanted, json.isNumber() ? clip(json.asText()) : found);
    }

    private static String clip(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    /** Runs a call of the library, and puts this path on a refusal that has none. */
    <T> T blame(Supplier<T> call) {
        try {
            return call.get();
        } catch (ProblemFileException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new ProblemFileException(path(), String.valueOf(e.getMessage()), e);
        }
    }

    /** Refuses what this value describes if the heap could never hold so many numbers. */
    void requireMemory(String what, double numbers) {
        blame(() -> {
            Require.memory(what, Double.BYTES * numbers);
            return this;
        });
    }

    boolean absent() {
        return json.isMissingNode();
    }

    boolean isArray() {
        return json.isArray();
    }

    Node get(String key) {
        if (!json.isObject()) {
            throw mismatch("an object");
        }
        return new Node(json.path(key), this, key);
    }

    /** Refuses any other key, since a misspelt one would silently leave a default in place. */
    Node only(List<String> keys) {
        if (!json.isObject()) {
            throw mismatch("an object");
        }
        json.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                throw get(key).mistake("is not a known key; the keys here are %s", String.join(", ", keys));
            }
        });
        return this;
    }

    String text() {
        if (!json.isTextual()) {
            throw mismatch("a string");
        }
        return json.textValue();
    }

    String oneOf(Collection<String> choices) {
        if (!json.isTextual() || !choices.contains(json.textValue())) {
            List<String> quoted =
                    choices.stream().sorted().map(choice -> '"' + choice + '"').toList();
            throw mismatch((quoted.size() > 1 ? "one of " : "") + String.join(", ", quoted));
        }
        return json.textValue();
    }

    double number() {
        if (!json.isNumber() || !Double.isFinite(json.doubleValue())) {
            throw mismatch("a finite number");
        }
        return json.doubleValue();
    }

    double numberOr(double fallback) {
        return absent() ? fallback : number();
    }

    /** A number, or {@code none}, which is infinite, if this is null or absent. */
    double bound(double none) {
        return absent() || json.isNull() || json.doubleValue() == none ? none : number();
    }

    int integer(int least, int most) {
        double value = json.doubleValue();
        if (!json.isNumber() || value != Math.rint(value) || value < least || value > most) {
            throw mismatch(least == most ? String.valueOf(least) : "a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** A length of an array. */
    int count() {
        return integer(1, Integer.MAX_VALUE - 8);
    }

    int length() {
        if (!json.isArray()) {
            throw mismatch("an array");
        }
        return json.size();
    }

    /** Checks the length of an array, which has one entry for each {@code thing}. */
    Node withLength(int length, String thing) {
        if (length() != length) {
            throw mistake("must have %d entries, one for each %s, but has %d", length, thing, length());
        }
        return this;
    }

    Node nonEmpty() {
        if (length() == 0) {
            throw mistake("must not be empty");
        }
        return this;
    }

    Node at(int index) {
        return new Node(json.path(index), this, index);
    }

    List<Node> elements() {
        return IntStream.range(0, length()).mapToObj(this::at).toList();
    }

    double[] numbers() {
        return IntStream.range(0, length()).mapToDouble(i -> at(i).number()).toArray();
    }

    /** An array of indices below {@code limit}. */
    int[] indices(int limit) {
        return IntStream.range(0, length())
                .map(i -> at(i).integer(0, limit - 1))
                .toArray();
    }
}
