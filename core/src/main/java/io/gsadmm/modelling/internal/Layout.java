package io.gsadmm.modelling.internal;

import io.gsadmm.Problem;
import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The blocks, rows and groups that are derived from a draft. It follows changes of the draft's numbers. */
public final class Layout {
    final Draft draft;
    final List<Band> bands;

    /** In the problem's order. */
    final List<Part> parts = new ArrayList<>();

    private final Part[] ofVariable;

    /** The block whose function holds a clause, if any does. */
    private final Map<Integer, Part> ofClause = new HashMap<>();

    private int rows;

    /** The draft is not to be changed but through {@link Revision}. */
    public Layout(Draft draft) {
        Require.that(draft.variables() > 0, "the model has no variables");
        this.draft = draft;
        List<Holder> holders = Roles.holders(draft);
        ofVariable = new Part[draft.variables()];
        for (Holder holder : holders) {
            Part part = new Part(List.of(holder));
            Arrays.stream(holder.variables).forEach(v -> ofVariable[v] = part);
            parts.add(part);
        }
        bands = Band.of(draft, holders);
        Map<Boolean, List<Band>> plain = bands.stream().collect(Collectors.partitioningBy(this::isPlainBox));
        enter(plain.getOrDefault(true, List.of()));
        plain.getOrDefault(false, List.of()).forEach(band -> enter(List.of(band)));
        Grouping.assign(parts, bands);
        parts.sort(Comparator.comparingInt(part -> part.group));
        for (int k = 0; k < parts.size(); k++) {
            Part part = parts.get(k);
            part.index = k;
            part.holders.forEach(holder -> holder.clauses().forEach(clause -> ofClause.put(clause, part)));
        }
    }

    /** Slacks that only bound factorised variables are one block, since each block costs time of its own. */
    private boolean isPlainBox(Band band) {
        return band.slack.filter(slack -> slack.main == Holder.NONE).isPresent()
                && Arrays.stream(draft.owners(band.linear)).allMatch(v -> ofVariable[v].isFactorised());
    }

    /** Gives bands their rows, and their slacks one block. */
    private void enter(List<Band> together) {
        for (Band band : together) {
            band.firstRow = rows;
            rows += band.linear.rows();
            band.linear.visit((i, j, value) -> {
                Part part = ofVariable[draft.owner(j)];
                part.join(band);
                part.entries.add(band.firstRow + i, part.holders.get(0).place(j), value);
            });
            markTotal(band);
        }
        List<Holder> slacks =
                together.stream().flatMap(band -> band.slack.stream()).toList();
        if (!slacks.isEmpty()) {
            Part part = new Part(slacks);
            together.forEach(part::join);
            parts.add(part);
        }
    }

    /** In an equation of many variables, the only one with its sign is their total, and acts as a slack does. */
    private static void markTotal(Band band) {
        if (band.slack.isEmpty() && band.parts.size() > 2) {
            band.parts.stream()
                    .collect(Collectors.partitioningBy(part -> part.entries.value(part.entries.count() - 1) > 0))
                    .values()
                    .stream()
                    .filter(side -> side.size() == 1)
                    .forEach(side -> side.get(0).central = true);
        }
    }

    Part ofVariable(int variable) {
        return ofVariable[variable];
    }

    Optional<Part> ofClause(int clause) {
        return Optional.ofNullable(ofClause.get(clause));
    }

    /** The right-hand side. A problem needs at least one row. */
    double[] c() {
        double[] c = new double[Math.max(1, rows)];
        for (Band band : bands) {
            for (int i = 0; band.slack.isEmpty() && i < band.linear.rows(); i++) {
                c[band.firstRow + i] = draft.clause(band.clause).least(i);
            }
        }
        return c;
    }

    public Problem problem() {
        double constant = draft.constant()
                + parts.stream()
                        .mapToDouble(part -> part.holders.get(0).constant())
                        .sum();
        Problem.Builder builder = Problem.builder(Math.max(1, rows)).c(c()).constant(constant);
        Set<String> taken =
                IntStream.range(0, draft.variables()).mapToObj(draft::name).collect(Collectors.toSet());
        int slacks = 0;
        for (Part part : parts) {
            String name = part.isSlack() ? "" : draft.name(part.holders.get(0).variables[0]);
            while (part.isSlack() && (name.isEmpty() || taken.contains(name))) {
                name = "slack " + ++slacks;
            }
            builder = part.group == 0 ? builder.x(part.block(name)) : builder.y(part.block(name));
        }
        return builder.build();
    }
}
