package io.gsadmm.bench.paper;

/** The generator that MATLAB's {@code rand('seed', seed)} and {@code randn('seed', seed)} select: Park and Miller's. */
final class LegacyRandom {
    private static final long MODULUS = 2_147_483_647;
    private static final long MULTIPLIER = 16_807;
    private static final long STATE_OF_SEED_0 = 1_144_108_930;

    private long state;

    /** Seed 0 is MATLAB's. The streams of other seeds are this project's own. */
    LegacyRandom(long seed) {
        state = seed == 0 ? STATE_OF_SEED_0 : 1 + Math.floorMod(seed * 0x9E3779B97F4A7C15L, MODULUS - 1);
    }

    double uniform() {
        state = MULTIPLIER * state % MODULUS;
        return (double) state / MODULUS;
    }

    /** The polar method, keeping one value of each pair. */
    double normal() {
        while (true) {
            double a = 2 * uniform() - 1;
            double b = 2 * uniform() - 1;
            double t = a * a + b * b;
            if (t <= 1) {
                return a * Math.sqrt(-2 * Math.log(t) / t);
            }
        }
    }
}
