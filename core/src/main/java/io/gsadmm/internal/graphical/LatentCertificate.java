package io.gsadmm.internal.graphical;

import io.gsadmm.SolveContext;
import io.gsadmm.internal.spectral.EigenWorkspace;
import io.gsadmm.internal.spectral.Packed;
import java.util.Arrays;

/**
 * Bounds on the optimum of the latent graphical lasso. The upper one is the objective at (S - L, S, L). Every Z with
 * {@code |Z_ij| <= W_ij} and {@code Z <= diag(mu)} gives the lower one, n + logdet(C - Z).
 */
public final class LatentCertificate {
    private final Standardised data;
    private final EigenWorkspace workspace;
    private final double[] whiten;

    public LatentCertificate(Standardised data, SolveContext context) {
        this.data = data;
        workspace = context.closeAtEnd(new EigenWorkspace.Kind(context.backend(), data.n).get());
        whiten = Arrays.stream(data.mu).map(mu -> 1 / Math.sqrt(mu)).toArray();
    }

    /** Overwrites the multiplier with the dual point. */
    public Bounds bounds(double[] s, double[] l, double[] z) {
        double linear = 0;
        for (int k = 0; k < s.length; k++) {
            linear += data.c[k] * (s[k] - l[k]) + data.w[k] * Math.abs(s[k]);
            z[k] = Math.max(-data.w[k], Math.min(data.w[k], z[k]));
        }
        for (int i = 0; i < data.n; i++) {
            linear += data.mu[i] * Packed.get(l, i, i);
        }
        double upper = linear - workspace.logDeterminant(s, -1, l);
        double[] white = Packed.congruence(z.clone(), whiten);
        double largest = workspace.eigenvalues(white, 0, white)[data.n - 1];
        double lower = data.n + workspace.logDeterminant(data.c, -1 / Math.max(1, largest), z);
        return new Bounds(upper, lower, linear <= 0 && Double.isFinite(upper));
    }
}
