package io.gsadmm.model.internal;

import io.gsadmm.PenaltyRule;
import io.gsadmm.Settings;
import io.gsadmm.StoppingRule;
import io.gsadmm.WarmStart;

/** The settings of a model, which scales its own data and brings its own start and certificate. */
public final class ModelSettings {
    private ModelSettings() {}

    public static Settings of(Settings given, WarmStart start, StoppingRule certificate) {
        return given.withScaling(false)
                .withPenaltyRule(PenaltyRule.MOVEMENT)
                .withWarmStart(start)
                .withStoppingRule(certificate);
    }
}
