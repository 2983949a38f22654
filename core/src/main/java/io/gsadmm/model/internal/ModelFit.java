package io.gsadmm.model.internal;

import io.gsadmm.Backend;
import io.gsadmm.Outcome;
import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;

/** A model's fit that passes on the engine's account of the solve. */
public interface ModelFit extends Outcome {
    Result result();

    @Override
    default Status status() {
        return result().status();
    }

    @Override
    default int iterations() {
        return result().iterations();
    }

    @Override
    default int threads() {
        return result().threads();
    }

    @Override
    default Backend backend() {
        return result().backend();
    }

    @Override
    default WarmStart warmStart() {
        return result().warmStart();
    }

    @Override
    default int finishSteps() {
        return result().finishSteps();
    }
}
