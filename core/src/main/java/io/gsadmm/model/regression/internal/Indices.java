package io.gsadmm.model.regression.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Lists of places in a vector. */
final class Indices {
    private Indices() {}

    static int[] nonZero(double[] values) {
        int[] places = new int[values.length];
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            if (values[j] != 0) {
                places[count++] = j;
            }
        }
        return count == places.length ? places : Arrays.copyOf(places, count);
    }

    static double[] gather(double[] values, int[] places) {
        double[] chosen = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            chosen[k] = values[places[k]];
        }
        return chosen;
    }

    /** The vector that has these values at these places, and zeros elsewhere. */
    static double[] scatter(double[] values, int[] places, int length) {
        double[] whole = new double[length];
        for (int k = 0; k < places.length; k++) {
            whole[places[k]] = values[k];
        }
        return whole;
    }

    static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The places of the positive scores, or of the {@code most} largest of them, in order of place. */
    static int[] best(double[] scores, int most) {
        int[] places = new int[scores.length];
        int count = 0;
        for (int j = 0; j < scores.length; j++) {
            if (scores[j] > 0) {
                places[count++] = j;
            }
        }
        places = Arrays.copyOf(places, count);
        if (count <= most) {
            return places;
        }
        double[] sorted = gather(scores, places);
        Arrays.sort(sorted);
        double least = sorted[count - most];
        IntStream above = Arrays.stream(places).filter(j -> scores[j] > least);
        IntStream tied = Arrays.stream(places).filter(j -> scores[j] == least);
        return IntStream.concat(above, tied).limit(most).sorted().toArray();
    }
}
