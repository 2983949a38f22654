package io.gsadmm.bench.paper;

import io.gsadmm.bench.output.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One row of a table: what to run, when to stop, and what the paper printed, if it has the row. */
record Case(int table, String name, Contender contender, PaperRule rule, Optional<Cells> published) {
    private static final int CELLS = 5;

    /** Every row of the three tables, in the paper's order, then those of the default settings. */
    static List<Case> all() {
        Map<String, Contender> contenders = Contender.ofTable3();
        List<Case> cases = new ArrayList<>();
        String[] heading = {};
        for (String line : Texts.resource(Case.class, "published.txt").lines().toList()) {
            if (line.startsWith("[")) {
                heading = line.substring(1, line.length() - 1).split(" ", -1);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                cases.add(parse(Integer.parseInt(heading[0]), heading[1], line.split(" +", -1), contenders));
            }
        }
        Contender defaults = Objects.requireNonNull(contenders.get(Contender.DEFAULTS));
        cases.addAll(cases.stream()
                .filter(row -> row.name.startsWith("HTY"))
                .map(row ->
                        new Case(3, row.name.replace("HTY", Contender.DEFAULTS), defaults, row.rule, Optional.empty()))
                .toList());
        return cases;
    }

    private static Case parse(int table, String method, String[] words, Map<String, Contender> contenders) {
        double[] v = Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
        int at = v.length - CELLS;
        Optional<Cells> published = Optional.of(new Cells((int) v[at], v[at + 1], v[at + 2], v[at + 3], v[at + 4]));
        return switch (table) {
            case 1 ->
                new Case(
                        table,
                        method + " beta=" + words[0],
                        Variant.valueOf(method).contender(v[0], 0.8, 1.17),
                        PaperRule.OF_TABLE_1,
                        published);
            case 2 ->
                new Case(
                        table,
                        "tau=" + words[0] + " s=" + words[1],
                        ofTable2(v[0], v[1]),
                        PaperRule.OF_TABLE_2,
                        published);
            default ->
                new Case(
                        table,
                        method + " TOL=" + words[0] + " Tol=" + words[1],
                        Objects.requireNonNull(contenders.get(method), method),
                        new PaperRule(v[0], v[1]),
                        published);
        };
    }

    static Contender ofTable2(double tau, double s) {
        return Variant.III.contender(0.06, tau, s);
    }
}
