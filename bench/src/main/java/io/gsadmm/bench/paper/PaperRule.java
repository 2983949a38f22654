package io.gsadmm.bench.paper;

/** The paper's stopping rule, with its TOL for IER and its Tol for OER. */
record PaperRule(double ierTolerance, double oerTolerance) {
    static final PaperRule OF_TABLE_1 = new PaperRule(1e-7, 1e-7);
    static final PaperRule OF_TABLE_2 = new PaperRule(1e-5, 1e-5);
    private static final double CER_TOLERANCE = 1e-4;

    /** The cheapest test comes first: OER takes a Cholesky factorisation, and a spectral CER a decomposition. */
    boolean isMetBy(LatentPoint point, double optimum, Reading reading) {
        return point.ier() <= ierTolerance && point.oer(optimum) <= oerTolerance && point.cer(reading) <= CER_TOLERANCE;
    }
}
