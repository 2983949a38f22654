package io.gsadmm.internal.graphical;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Settings;
import io.gsadmm.internal.spectral.Packed;
import io.gsadmm.internal.spectral.SpectralFunction;

/** The two blocks of a graphical model whose proxes are functions of a matrix. */
public final class GraphicalBlocks {
    private GraphicalBlocks() {}

    /** {@code <C, X> - logdet X}. */
    public static ConvexFunction precision(Standardised data, Settings settings) {
        return SpectralFunction.negativeLogDet(data.n, data.c);
    }

    /** The weighted trace of a positive semidefinite L. */
    public static ConvexFunction lowRank(Standardised data, Settings settings) {
        return SpectralFunction.psdCone(data.n, Packed.diagonal(data.n, i -> data.mu[i]));
    }
}
