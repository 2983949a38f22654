package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.workload.Workload.SHARING;
import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.bench.workload.Latent;
import io.gsadmm.bench.workload.Workload;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void threadsDoubleUpToTheCores() {
        assertThat(new Grid(1, true).threads()).containsExactly(1);
        assertThat(new Grid(12, true).threads()).containsExactly(1, 2, 4, 8, 12);
        assertThat(new Grid(96, true).weakThreads()).containsExactly(1, 2, 4, 8, 16, 32, 64);
    }

    @Test
    void aQuickRunHasTheLargestProblemOnEveryCountAndTheOthersOnFew() {
        Grid grid = new Grid(12, true);
        assertThat(grid.shapes(SHARING))
                .startsWith(grid.largest(SHARING))
                .contains(Shape.square(SHARING, 8), Shape.square(SHARING, 12))
                .doesNotHaveDuplicates();
        assertThat(grid.threads(grid.largest(SHARING))).isEqualTo(grid.threads());
        assertThat(grid.threads(Shape.square(SHARING, 4))).containsExactly(1, 4, 12);
        assertThat(grid.threads(new Shape(SHARING, 8, 1))).containsExactly(1, 12);
        assertThat(grid.shapes(Workload.LATENT)).hasSize(1);
    }

    @Test
    void theLatentModelShrinksUntilEveryThreadsSolveFitsTheHeap() {
        assertThat(Latent.order(2, 4L << 30)).isEqualTo(3000);
        assertThat(Latent.order(64, 64L << 30)).isEqualTo(2000);
        assertThat(Latent.order(64, 1L << 30)).isEqualTo(1000);
    }

    @Test
    void aFullRunVariesPAndQIndependently() {
        Grid grid = new Grid(4, false);
        assertThat(grid.shapes(SHARING))
                .contains(new Shape(SHARING, 64, 8), new Shape(SHARING, 128, 1), new Shape(SHARING, 1, 32));
        assertThat(grid.threads(new Shape(SHARING, 1, 32))).containsExactly(1, 2, 4);
    }
}
