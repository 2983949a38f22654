package io.gsadmm;

import java.time.Duration;

/** What every solve and every model's fit reports. The library implements it, and may add methods. */
public interface Outcome {
    /** {@return why the solve ended} */
    Status status();

    /** {@return the objective at the returned point} */
    double objective();

    /** {@return the number of iterations} */
    int iterations();

    /** {@return the time of the whole call, with scaling, set-up and certificates} */
    Duration solveTime();

    /** {@return the solver's number of threads} */
    int threads();

    /** {@return the back end that was used} */
    Backend backend();

    /** {@return the last iterate, from which a solve of the same shape can go on} */
    WarmStart warmStart();

    /** {@return how many of the iterations were second-order steps of the finish; 0 if it did not run} */
    default int finishSteps() {
        return 0;
    }
}
