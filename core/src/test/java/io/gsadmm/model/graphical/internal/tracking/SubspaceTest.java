package io.gsadmm.model.graphical.internal.tracking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubspaceTest {
    private static final int N = 400;

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 12, 25})
    void fromNothingItWidensToAllTheWantedEigenvalues(int wanted) {
        Tiles tiles = new Tiles(SerialSolver.create());
        try (Arena arena = tiles.backend().arena();
                EigenWorkspace workspace =
                        new EigenWorkspace.Kind(tiles.backend().id(), N).get()) {
            Matrix a = arena.matrix(N, N);
            for (int i = 0; i < N; i++) {
                a.set(i, i, i < wanted ? 30 + i : -3 - (double) i / N);
            }
            Subspace subspace = new Subspace(N, 0, 1, tiles, arena);
            subspace.seed(new double[0][]);
            assertTrue(subspace.follow(new Eigenproblem(a, tiles), Filter.GAIN, workspace));
            assertArrayEquals(
                    Vectors.of(wanted, i -> 30 + i),
                    Arrays.stream(subspace.values()).filter(value -> value > 0).toArray(),
                    0.05);
        }
    }
}
