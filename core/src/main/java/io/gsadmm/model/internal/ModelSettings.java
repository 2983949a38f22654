package io.gsadmm.model.internal;

import io.gsadmm.PenaltyRule;
import io.gsadmm.Settings;
import io.gsadmm.StoppingRule;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.hooks.ModelRule;
import io.gsadmm.internal.hooks.PointParts;
import java.util.function.Consumer;

/** The settings of a model, which scales its own data and brings its own start and certificate. */
public final class ModelSettings {
    private ModelSettings() {}

    public static Settings of(Settings given, WarmStart start, StoppingRule certificate) {
        return given.withScaling(false)
                .withPenaltyRule(PenaltyRule.MOVEMENT)
                .withWarmStart(start)
                .withStoppingRule(certificate);
    }

    /** For a model that writes its own first point, cold or from the given warm start, with a first penalty. */
    public static Settings of(Settings given, Consumer<PointParts> start, double beta, StoppingRule certificate) {
        return given.withScaling(false)
                .withPenaltyRule(PenaltyRule.MOVEMENT)
                .withBeta(given.beta()
                        .orElse(given.warmStart()
                                .map(warm -> warm.beta().orElse(beta))
                                .orElse(beta)))
                .withStoppingRule(new ModelRule(start, certificate));
    }
}
