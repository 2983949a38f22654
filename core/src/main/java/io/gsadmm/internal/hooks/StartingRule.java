package io.gsadmm.internal.hooks;

import io.gsadmm.Iterate;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * A model's stopping rule, with the code that writes its first point over zeros. A warm start would hold copies of that
 * point throughout the solve.
 */
public record StartingRule(Consumer<PointParts> start, StoppingRule rule) implements FinishingRule {
    @Override
    public Optional<Status> check(Iterate iterate) {
        return rule.check(iterate);
    }

    @Override
    public OptionalDouble step(PointParts next) {
        return rule instanceof FinishingRule finishing ? finishing.step(next) : OptionalDouble.empty();
    }
}
