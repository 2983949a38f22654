package io.gsadmm.modelling.internal;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Puts a layout into words. */
public final class Outline {
    private static final int MOST_BLOCKS = 8;
    private static final int MOST_NAMES = 4;

    private Outline() {}

    /** {@code names} gives each clause's. */
    public static String of(Layout layout, IntFunction<String> names) {
        Problem problem = layout.problem();
        StringBuilder text = new StringBuilder(count(problem.rows(), "row")).append('\n');
        for (List<Part> group :
                List.of(layout.parts.subList(0, problem.p()), layout.parts.subList(problem.p(), layout.parts.size()))) {
            if (!group.isEmpty()) {
                text.append(group.get(0).group == 0 ? "x" : "y")
                        .append("-group, ")
                        .append(count(group.size(), "block"))
                        .append('\n');
            }
            group.stream()
                    .limit(MOST_BLOCKS)
                    .forEach(part -> text.append("  ")
                            .append(line(layout.draft, part, problem.blocks().get(part.index), names))
                            .append('\n'));
            if (group.size() > MOST_BLOCKS) {
                text.append("  and ").append(group.size() - MOST_BLOCKS).append(" more\n");
            }
        }
        return text.toString();
    }

    private static String line(Draft draft, Part part, Block block, IntFunction<String> names) {
        String title = part.isSlack()
                ? block.name()
                : list(Arrays.stream(part.holders.get(0).variables)
                        .mapToObj(draft::name)
                        .toList());
        List<String> clauses = part.holders.stream()
                .flatMap(holder -> holder.clauses().stream())
                .map(names::apply)
                .toList();
        return title + ": size " + block.size() + (part.isFactorised() ? ", factorised" : "")
                + (clauses.isEmpty() ? "" : "; holds " + list(clauses));
    }

    private static String list(List<String> names) {
        int hidden = names.size() - MOST_NAMES;
        return hidden <= 0
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + hidden + " more";
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
