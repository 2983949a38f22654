package io.gsadmm.model.graphical;

import io.gsadmm.internal.arguments.Require;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/** What messages call the variables: by name if they have names, else by index from 0. */
record Variables(List<String> names) implements Serializable {
    static final Variables UNNAMED = new Variables(List.of());

    private static final int MOST_LISTED = 10;

    static Variables named(List<String> names, int n) {
        Require.that(names.size() == n, "there are %d names for %d variables", names.size(), n);
        return new Variables(List.copyOf(names));
    }

    String name(int i) {
        return names.isEmpty() ? Integer.toString(i) : "'" + names.get(i) + "'";
    }

    /** Such as "variable 'a'" or "variables 'a', 'b'". */
    String list(List<Integer> indices) {
        String shown = indices.stream().limit(MOST_LISTED).map(this::name).collect(Collectors.joining(", "));
        int more = indices.size() - MOST_LISTED;
        return (indices.size() == 1 ? "variable " : "variables ") + shown + (more > 0 ? " and " + more + " more" : "");
    }

    String entry(int i, int j) {
        return "[" + name(i) + "][" + name(j) + "]";
    }
}
