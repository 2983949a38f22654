package io.gsadmm.model.graphical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a model's variables exactly. If minus the covariances of a pair are a subgradient of its penalty at 0, the
 * pair needs no edge; the optimum is block diagonal over the connected components of the other pairs. Hidden factors
 * connect everything.
 */
final class Components {
    private final JointModel model;
    private final boolean[] seen;
    private final double[] pair;
    private final double[] shrunk;

    private Components(JointModel model) {
        this.model = model;
        seen = new boolean[model.n()];
        pair = new double[model.sets()];
        shrunk = new double[model.sets()];
    }

    /** The members of each component, ascending. */
    static List<int[]> of(JointModel model) {
        if (model.latent()) {
            return List.of(IntStream.range(0, model.n()).toArray());
        }
        Components search = new Components(model);
        List<int[]> components = new ArrayList<>();
        int[] queue = new int[model.n()];
        for (int root = 0; root < queue.length; root++) {
            if (!search.seen[root]) {
                components.add(search.reachableFrom(root, queue));
            }
        }
        return components;
    }

    private int[] reachableFrom(int root, int[] queue) {
        seen[root] = true;
        queue[0] = root;
        int size = 1;
        for (int next = 0; next < size; next++) {
            for (int j = root + 1; j < seen.length; j++) {
                if (!seen[j] && linked(queue[next], j)) {
                    seen[j] = true;
                    queue[size++] = j;
                }
            }
        }
        Arrays.sort(queue, 0, size);
        return Arrays.copyOf(queue, size);
    }

    private boolean linked(int i, int j) {
        for (int k = 0; k < pair.length; k++) {
            pair[k] = model.covariances().get(k)[i][j];
        }
        double weight = model.weights().at(Math.min(i, j), Math.max(i, j));
        CoupledPenalty.shrink(pair, weight, model.gamma(), model.fused(), shrunk);
        return CoupledPenalty.largest(shrunk) > 0;
    }
}
