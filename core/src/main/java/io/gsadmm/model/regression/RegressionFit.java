package io.gsadmm.model.regression;

import io.gsadmm.Outcome;

/**
 * A fitted regression, in the units of the data. Immutable; arrays are copies. The library implements it, and may add
 * methods.
 */
public interface RegressionFit extends Outcome {
    /** {@return one coefficient for each feature, with exact zeros; a constant feature's is 0} */
    double[] coefficients();

    /** {@return the intercept} */
    double intercept();

    /**
     * Predicts one row's response.
     *
     * @param features the row
     * @return the expected response, or under the logistic loss the probability of the class 1
     */
    double predict(double[] features);

    /** {@return a proven bound on how far the objective is above the optimum} */
    double dualityGap();
}
