package io.gsadmm.internal.finish;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the ordering of the last Newton system, for a later solve whose system has the same pattern. */
public final class Orderings {
    private @Nullable Kkt last;

    /** Empty if a factorisation takes more than {@code mostWork} multiplications. */
    Optional<Kkt> plan(Program program, double mostWork) {
        Optional<Kkt> kkt =
                Optional.ofNullable(last).flatMap(known -> known.reuse(program)).or(() -> Kkt.plan(program, mostWork));
        last = kkt.orElse(null);
        return kkt;
    }
}
