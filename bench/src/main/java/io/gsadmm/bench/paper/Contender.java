package io.gsadmm.bench.paper;

import io.gsadmm.Settings;
import io.gsadmm.bench.method.EngineMethod;
import io.gsadmm.bench.method.GrPpa;
import io.gsadmm.bench.method.Hty;
import io.gsadmm.bench.method.Method;
import io.gsadmm.bench.method.Pjalm;
import io.gsadmm.bench.method.TAdmm;
import io.gsadmm.model.graphical.Grouping;
import java.util.LinkedHashMap;
import java.util.Map;

/** A method in both readings of the paper. They differ only for the variants of GS-ADMM. */
record Contender(Grouping grouping, Method authors, Method printed) {
    /** The row that this project adds to Table 3: the engine with nothing set, on the library's usual grouping. */
    static final String DEFAULTS = "defaults";

    private static final double BETA = 0.05;

    /** The methods of Table 3 by name, with the paper's parameters. */
    static Map<String, Contender> ofTable3() {
        double golden = (Math.sqrt(5) - 1) / 2;
        Map<String, Contender> all = new LinkedHashMap<>();
        all.put("GS-ADMM-III", Variant.III.contender(BETA, 0.9, 1.09));
        all.put("PJALM", of(Grouping.XS_L, new Pjalm(BETA, 2)));
        all.put("HTY", of(Grouping.XS_L, new Hty(BETA, 2.01)));
        all.put("GR-PPA", of(Grouping.XS_L, new GrPpa(0.178, 10, golden, golden, 1.8)));
        all.put("T-ADMM", of(Grouping.XS_L, new TAdmm(BETA, 1, 1.6)));
        all.put(DEFAULTS, of(Grouping.XL_S, new EngineMethod(Settings.defaults())));
        return all;
    }

    private static Contender of(Grouping grouping, Method method) {
        return new Contender(grouping, method, method);
    }

    Method method(Reading reading) {
        return reading == Reading.AUTHORS ? authors : printed;
    }
}
