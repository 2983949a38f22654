package io.gsadmm.internal.arguments;

/** The regions of (tau, s) in which the iteration is known to converge. */
public final class StepRegions {
    private StepRegions() {}

    /** The paper's region G. */
    public static void requireG(double tau, double s) {
        String region = "the region G";
        require(tau + s > 0, "tau + s > 0", region, tau, s);
        require(1 + tau + s - tau * tau - s * s - tau * s > 0, "1 + tau + s - tau^2 - s^2 - tau s > 0", region, tau, s);
    }

    /** The region H of He, Ma and Yuan, for the two-block method without proximal terms. */
    public static void requireH(double tau, double s) {
        String region = "the region H, which applies when sigma1 = sigma2 = 0";
        require(s > 0 && s < (1 + Math.sqrt(5)) / 2, "0 < s < (1 + sqrt 5) / 2", region, tau, s);
        require(Math.abs(tau) < 1, "|tau| < 1", region, tau, s);
        require(Math.abs(tau) < 1 + s - s * s, "|tau| < 1 + s - s^2", region, tau, s);
    }

    private static void require(boolean holds, String inequality, String region, double tau, double s) {
        Require.that(holds, "(tau, s) = (%s, %s) is outside %s: %s fails", tau, s, region, inequality);
    }
}
