package io.gsadmm.cli.table;

import java.util.List;
import java.util.stream.Collectors;

/** Short lists for messages. */
public final class Listing {
    private static final int SHOWN = 8;

    private Listing() {}

    /** Returns, for example, {@code columns 'a', 'b'}. */
    public static String columns(List<String> names) {
        return of("column", names.stream().map(Place::quote).toList());
    }

    static String of(String noun, List<?> items) {
        String shown = items.stream().limit(SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        String rest = items.size() > SHOWN ? " and " + (items.size() - SHOWN) + " more" : "";
        return noun + (items.size() == 1 ? " " : "s ") + shown + rest;
    }
}
