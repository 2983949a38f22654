package io.gsadmm.cli.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One value of an object's {@code "type"}: the keys that it allows, and how to read it for a number of variables. */
record Type<T>(BiFunction<Node, Integer, T> reader, List<String> keys) {
    Type(BiFunction<Node, Integer, T> reader, String... keys) {
        this(reader, Stream.concat(Stream.of("type"), Stream.of(keys)).toList());
    }

    Type<T> and(String... more) {
        return new Type<>(reader, Stream.concat(keys.stream(), Stream.of(more)).toList());
    }

    static <T> T read(Map<String, Type<T>> types, Node node, int size) {
        Type<T> type = Objects.requireNonNull(types.get(node.get("type").oneOf(types.keySet())));
        return node.blame(() -> type.reader.apply(node.only(type.keys), size));
    }
}
