package io.gsadmm.internal.solve;

import io.gsadmm.Timings;
import io.gsadmm.internal.engine.BlockTimes;
import io.gsadmm.internal.engine.Engine;
import java.time.Duration;

/** Charges the time of a solve to its phases and blocks. */
@SuppressWarnings("EnumOrdinal") // The array never leaves this class, and a map would box five times an iteration.
final class Clock implements Timings {
    private final long start = System.nanoTime();
    private final long[] phases = new long[Phase.values().length];
    private final BlockTimes blocks;
    private long mark = start;

    Clock(BlockTimes blocks) {
        this.blocks = blocks;
    }

    /** Returns a line of the step that charges its own time. */
    Runnable timed(Engine.Line line, Runnable work) {
        Phase phase = switch (line) {
            case X_GROUP -> Phase.X_GROUP;
            case Y_GROUP -> Phase.Y_GROUP;
            case AIM, FIRST_HALF_STEP, SECOND_HALF_STEP -> Phase.HALF_STEPS;
        };
        return () -> {
            work.run();
            lap(phase);
        };
    }

    /** Charges the time since the last call to a phase. */
    void lap(Phase phase) {
        long now = System.nanoTime();
        phases[phase.ordinal()] += now - mark;
        mark = now;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    @Override
    public Duration phase(Phase phase) {
        return Duration.ofNanos(phases[phase.ordinal()]);
    }

    @Override
    public Duration block(int index) {
        return Duration.ofNanos(blocks.totalNanos(index));
    }
}
