package io.gsadmm.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClustersTest {
    @Test
    void findsPlantedGroupsAndOrdersThemWhole() {
        Clusters clusters = Fixtures.single(Fixtures.planted(120, 8, 0.2), null).clusters();
        int[] cluster = clusters.cluster();
        assertThat(Arrays.stream(cluster).distinct()).hasSize(8);
        for (int i = 0; i < cluster.length; i++) {
            assertThat(cluster[i]).isEqualTo(cluster[i % 8]);
        }
        assertThat(clusters.order())
                .containsExactlyInAnyOrder(IntStream.range(0, 120).toArray());
        assertThat(Arrays.stream(clusters.order()).map(i -> cluster[i])).isSorted();
    }

    @Test
    void numbersClustersBySizeAndPutsLoneVariablesLast() {
        double[][] s = Fixtures.diagonal(6, 1);
        Fixtures.set(s, 1, 2, 0.4);
        Fixtures.set(s, 3, 4, -0.2);
        Fixtures.set(s, 4, 5, 0.2);
        Clusters clusters = Fixtures.single(s, null).clusters();
        assertThat(clusters.cluster()).containsExactly(Clusters.NONE, 2, 2, 1, 1, 1);
        assertThat(clusters.order()).containsExactly(3, 4, 5, 1, 2, 0);
    }

    @Test
    void aVariableWithOnlyAFaintEdgeStillHasACluster() {
        double[][] s = Fixtures.planted(60, 1, 0);
        for (int j = 1; j < 60; j++) {
            Fixtures.set(s, 0, j, j == 1 ? 1e-9 : 0);
        }
        int[] cluster = Fixtures.single(s, null).clusters().cluster();
        assertThat(cluster[0]).isEqualTo(cluster[1]).isNotEqualTo(Clusters.NONE);
    }
}
