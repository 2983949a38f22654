package io.gsadmm.internal.algebra.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseLdlTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "30, 2", "200, 3", "150, 40"})
    void itSolvesQuasiDefiniteSystems(int n, int perRow) {
        Random random = new Random(n);
        int m = n / 2;
        Triplets border = new Triplets();
        for (int i = 0; i < m; i++) {
            int row = n + i;
            random.ints(0, n).distinct().limit(perRow).forEach(j -> border.add(row, j, random.nextGaussian()));
        }
        double[] diagonal = Vectors.of(n + m, i -> (i < n ? 1 : -1) * (0.1 + random.nextDouble()));
        double[] x = random.doubles(n + m).toArray();
        double[] b = Vectors.of(n + m, i -> diagonal[i] * x[i]);
        border.addProduct(1, x, b);
        border.addTransposedProduct(1, x, b);

        SparseLdl ldl = SparseLdl.plan(n + m, border::visit, 1e9).orElseThrow();
        assertThat(ldl.factorise(diagonal)).isTrue();
        ldl.solve(b);
        assertThat(b).containsExactly(x, within(1e-10));
    }

    @Test
    void anArrowGetsNoFillAndAGridLittle() {
        Triplets arrow = new Triplets();
        IntStream.range(1, 2000).forEach(i -> arrow.add(i, 0, 1));
        assertThat(SparseLdl.plan(2000, arrow::visit, 1e9).orElseThrow().entries())
                .isEqualTo(1999);

        int side = 60;
        Triplets grid = new Triplets();
        IntStream.range(side, side * side).forEach(i -> grid.add(i, i - side, 1));
        IntStream.range(0, side * side).filter(i -> i % side > 0).forEach(i -> grid.add(i, i - 1, 1));
        // Row by row, the factor would have about side^3 entries.
        assertThat(SparseLdl.plan(side * side, grid::visit, 1e9).orElseThrow().entries())
                .isLessThan(side * side * side / 3);
        assertThat(SparseLdl.plan(side * side, grid::visit, 1e4)).isEmpty();
    }

    @Test
    void anIndefiniteMatrixIsReported() {
        SparseLdl ldl =
                SparseLdl.plan(2, visitor -> visitor.entry(1, 0, 2), 1e9).orElseThrow();
        assertThat(ldl.factorise(new double[] {1, 1})).isFalse();
    }
}
