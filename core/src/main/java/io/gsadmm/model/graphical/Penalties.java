package io.gsadmm.model.graphical;

import java.io.Serializable;

/** One point of a grid. A model without a coupling has a gamma of NaN, and one without hidden factors such a mu. */
record Penalties(double nu, double gamma, double mu) implements Serializable {
    static Penalties of(JointScore score) {
        return new Penalties(score.nu(), score.gamma(), score.mu());
    }
}
