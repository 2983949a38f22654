package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.stream.IntStream;

/** Eigenvalues, ascending, for uses outside the iteration. */
final class Spectrum {
    private Spectrum() {}

    static double[] of(double[] packed, int n, Backend backend) {
        try (EigenWorkspace workspace = new EigenWorkspace.Kind(backend, n).get()) {
            return workspace.eigenvalues(packed, 0, packed);
        }
    }

    static double[] ofCorrelation(double[][] c, Backend backend) {
        double[] sd = deviations(c);
        return of(Packed.of(c.length, (i, j) -> c[j][i] / (sd[i] * sd[j])), c.length, backend);
    }

    /** The standard deviations, with 1 for a constant. */
    static double[] deviations(double[][] c) {
        return IntStream.range(0, c.length)
                .mapToDouble(i -> c[i][i] > 0 ? Math.sqrt(c[i][i]) : 1)
                .toArray();
    }
}
