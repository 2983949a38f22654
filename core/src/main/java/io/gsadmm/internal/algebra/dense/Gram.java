package io.gsadmm.internal.algebra.dense;

/** Sums of outer products. The vectors pass through a narrow panel, so the back end never holds a copy of them all. */
public final class Gram {
    private static final int PANEL = 256;

    private Gram() {}

    /** Overwrites the square {@code out} with the sum of v v' over {@code count} vectors. */
    public static void sum(DenseBackend backend, int count, Columns vectors, double[][] out) {
        int order = out.length;
        double[] vector = new double[order];
        try (Arena arena = backend.arena()) {
            Matrix sum = arena.matrix(order, order);
            Matrix panel = arena.matrix(order, Math.min(PANEL, count));
            for (int from = 0; from < count; from += PANEL) {
                int width = Math.min(PANEL, count - from);
                for (int k = 0; k < width; k++) {
                    vectors.write(from + k, vector);
                    panel.write(k, order, vector, 0);
                }
                backend.gram(1, panel.columns(0, width), Op.PLAIN, from == 0 ? 0 : 1, sum);
            }
            for (int j = 0; j < order; j++) {
                sum.read(j, j + 1, out[j], 0);
                for (int i = 0; i < j; i++) {
                    out[i][j] = out[j][i];
                }
            }
        }
    }
}
