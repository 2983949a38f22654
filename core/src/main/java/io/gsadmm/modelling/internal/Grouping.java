package io.gsadmm.modelling.internal;

import io.gsadmm.internal.algebra.Vectors;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Puts each block in the group in which it meets least on its rows. Factorised blocks go first. The rest follow their
 * neighbours breadth first, so two groups without any overlap are found whenever they exist.
 */
final class Grouping {
    /** A central block counts as much as any number of others. */
    private static final double CENTRAL = 1e9;

    private final Map<Band, double[]> loads = new HashMap<>();
    private final Queue<Band> waiting = new ArrayDeque<>();

    private Grouping() {}

    static void assign(List<Part> parts, List<Band> bands) {
        Grouping grouping = new Grouping();
        parts.stream().filter(Part::isFactorised).forEach(grouping::place);
        grouping.spread();
        for (Band band : bands) {
            grouping.reach(band);
            grouping.spread();
        }
        parts.forEach(grouping::place);
        bands.forEach(Grouping::share);
    }

    private double[] reach(Band band) {
        return loads.computeIfAbsent(band, key -> {
            waiting.add(band);
            return new double[2];
        });
    }

    private void spread() {
        while (!waiting.isEmpty()) {
            List<Part> parts = waiting.remove().parts;
            parts.stream().filter(part -> part.central).forEach(this::place);
            parts.forEach(this::place);
        }
    }

    private void place(Part part) {
        if (part.group != Part.UNASSIGNED) {
            return;
        }
        double[] met = new double[2];
        part.bands.forEach(band -> Vectors.addMultiple(band.linear.rows(), reach(band), met, 2));
        boolean last = part.central && !part.isFactorised();
        part.group = met[0] == met[1] ? (last ? 1 : 0) : met[0] < met[1] ? 0 : 1;
        part.bands.forEach(band -> reach(band)[part.group] += part.central ? CENTRAL : 1);
    }

    /** A central block that has to share rows takes as long a step as all the others together. */
    private static void share(Band band) {
        for (Part part : band.parts) {
            if (part.central) {
                long others = band.parts.stream()
                        .filter(other -> other.group == part.group && !other.central)
                        .count();
                part.share = Math.max(part.share, (double) others);
            }
        }
    }
}
