package io.gsadmm.model.regression.internal;

import io.gsadmm.WarmStart;
import java.util.List;

/**
 * A point with its objective and duality gap, in standardised units.
 *
 * @param parts each shard's evidence
 * @param evidence their sum
 */
@SuppressWarnings("ArrayRecordComponent") // The array is shared, and nothing compares assessments.
record Assessment(double[] w, List<Evidence> parts, Evidence evidence, double objective, double gap) {
    static Assessment of(Shards shards, Penalty penalty, double[] w) {
        List<Evidence> parts = shards.evidence(w);
        return of(w, parts, Evidence.sum(parts), penalty);
    }

    private static Assessment of(double[] w, List<Evidence> parts, Evidence sum, Penalty penalty) {
        return new Assessment(w, parts, sum, sum.loss() + penalty.total(w), sum.gap(w, penalty));
    }

    /** The same point under another penalty, which needs no pass over the data. */
    Assessment under(Penalty penalty) {
        return of(w, parts, evidence, penalty);
    }

    double relativeGap() {
        return gap == 0 ? 0 : gap / objective;
    }

    WarmStart asStart(double beta) {
        return Starts.at(w, parts.stream().map(Evidence::descent).toList(), beta);
    }
}
