package io.gsadmm.bench.paper;

import io.gsadmm.Settings;
import io.gsadmm.bench.method.EngineMethod;
import io.gsadmm.bench.method.Method;
import io.gsadmm.bench.method.SequentialGsAdmm;
import io.gsadmm.model.graphical.Grouping;

/** The paper's four ways to run GS-ADMM on three blocks. */
enum Variant {
    I(Grouping.XS_L, 2, 3),
    II(Grouping.X_SL, 2, 3),
    III(Grouping.XS_L, 2, 0),
    IV(Grouping.X_SL, 0, 3);

    private final Grouping grouping;
    private final double sigma1;
    private final double sigma2;

    Variant(Grouping grouping, double sigma1, double sigma2) {
        this.grouping = grouping;
        this.sigma1 = sigma1;
        this.sigma2 = sigma2;
    }

    Grouping grouping() {
        return grouping;
    }

    Method asPrinted(double beta, double tau, double s) {
        return new EngineMethod(Settings.paper(beta, tau, s, sigma1, sigma2));
    }

    Contender contender(double beta, double tau, double s) {
        return new Contender(grouping, new SequentialGsAdmm(beta, tau, s, sigma1, sigma2), asPrinted(beta, tau, s));
    }
}
