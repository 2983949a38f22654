package io.gsadmm.internal.function;

import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** Class labels. */
final class Labels {
    private Labels() {}

    /** Turns labels that are all 0 or 1, or all -1 or 1, into -1 and 1. */
    static double[] signs(double[] labels) {
        Require.that(labels.length > 0, "labels is empty");
        double negative = Arrays.stream(labels).anyMatch(label -> label == 0) ? 0 : -1;
        double[] signs = new double[labels.length];
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] != 1 && labels[i] != negative) {
                throw Require.refusal("labels must be 0 and 1, or -1 and 1, but labels[%d] is %s", i, labels[i]);
            }
            signs[i] = labels[i] == 1 ? 1 : -1;
        }
        return signs;
    }
}
