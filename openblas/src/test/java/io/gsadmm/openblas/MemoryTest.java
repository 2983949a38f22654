package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import io.gsadmm.Backend;
import io.gsadmm.Settings;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.serial.SerialSolver;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class MemoryTest {
    @Test
    void theLoopAllocatesNoMatrices() {
        int n = 500;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Long> allocated = new ArrayList<>();
        // The tolerance is out of reach, so no certificate is due. The accelerator's history fills in nine steps.
        Settings settings = Settings.defaults()
                .withAdaptivePenalty(false)
                .withFinish(false)
                .withTolerance(1e-14)
                .withMaxIterations(18)
                .withListener(progress -> allocated.add(threads.getCurrentThreadAllocatedBytes()));
        Samples.latent(n, 3).fit(SerialSolver.create(Backend.OPENBLAS), settings);
        assertThat(allocated).hasSize(18);
        for (int k = 12; k < allocated.size(); k++) {
            long triangle = 8L * n * n / 2;
            assertThat(allocated.get(k) - allocated.get(k - 1)).isLessThan(triangle / 2);
        }
    }

    @Test
    void aModelThatCannotFitIsRefusedWithItsSize() {
        int n = 1 + (int) Math.sqrt(Runtime.getRuntime().maxMemory() / 150.0);
        LatentGraphicalLasso model = LatentGraphicalLasso.of(MatrixUtils.createRealIdentityMatrix(n))
                .nu(0.1)
                .mu(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.fit(SerialSolver.create()))
                .withMessageContainingAll(n + " variables", "GiB", "-Xmx");
    }
}
