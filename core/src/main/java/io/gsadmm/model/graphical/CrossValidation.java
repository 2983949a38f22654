package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.List;

/** Scores fits by {@link Criterion#CROSS_VALIDATION}. */
record CrossValidation(List<Fold> folds) implements Scoring {
    @Override
    public double loss(List<Fold> own, List<List<GraphicalFit>> fits, Workers workers) {
        List<double[][]> heldOut = own.get(0).scoring();
        return Vectors.sum(Vectors.of(
                heldOut.size(),
                k -> ((NetworkFit) fits.get(0).get(k)).network().deviance(heldOut.get(k), workers.backend())));
    }
}
