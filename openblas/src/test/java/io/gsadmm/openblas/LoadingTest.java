package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoadingTest {
    @Test
    void aMissingRoutineShowsAtLoadTime() {
        assertThatThrownBy(() -> new BundledLibrary(List.of("cblas_dgemm", "cblas_absent"), false))
                .isInstanceOf(LinkageError.class)
                .hasMessageContaining("cblas_absent");
        assertThatThrownBy(() -> new SystemLibrary("m", false)).isInstanceOf(LinkageError.class);
    }
}
