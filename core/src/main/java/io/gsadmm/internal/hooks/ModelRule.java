package io.gsadmm.internal.hooks;

import io.gsadmm.Iterate;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A model's stopping rule, with the code that writes its first point over zeros. A warm start would hold copies of that
 * point throughout the solve. Such a model's certificate gives its objective, so the result leaves that out.
 */
public record ModelRule(Consumer<PointParts> start, StoppingRule rule) implements StoppingRule {
    @Override
    public Optional<Status> check(Iterate iterate) {
        return rule.check(iterate);
    }

    /** The settings' stopping rule, or the one within it, if that is of the given kind. */
    public static <T> Optional<T> find(Settings settings, Class<T> kind) {
        return settings.stoppingRule()
                .map(rule -> !kind.isInstance(rule) && rule instanceof ModelRule own ? own.rule : rule)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
