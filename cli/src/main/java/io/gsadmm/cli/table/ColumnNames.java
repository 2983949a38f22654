package io.gsadmm.cli.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes column names fit to identify columns. */
final class ColumnNames {
    private ColumnNames() {}

    /** Gives each column a name of its own: V3 for an unnamed third column, x.1 for a second x. */
    static List<String> distinct(List<String> given, List<String> notes) {
        Set<String> taken = new HashSet<>(given);
        Map<String, Integer> lastSuffix = new HashMap<>();
        List<String> names = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (String name : given) {
            String stem = name.isEmpty() ? "V" + (names.size() + 1) : name;
            boolean free = name.isEmpty() ? taken.add(stem) : lastSuffix.putIfAbsent(stem, 0) == null;
            String distinct = stem;
            while (!free) {
                distinct = stem + "." + lastSuffix.merge(stem, 1, Integer::sum);
                free = taken.add(distinct);
            }
            if (!name.isEmpty() && !distinct.equals(name)) {
                renamed.add(distinct);
            }
            names.add(distinct);
        }
        if (!renamed.isEmpty()) {
            notes.add("repeated names were numbered: " + Listing.columns(renamed));
        }
        return names;
    }
}
