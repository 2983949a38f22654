package io.gsadmm.model.regression;

import io.gsadmm.Outcome;
import io.gsadmm.linear.LinearMap;

/**
 * A fitted regression, in the units of the data. Immutable; arrays are copies. The library implements it, and may add
 * methods.
 */
public interface RegressionFit extends Outcome {
    /** {@return one coefficient for each feature, with exact zeros; a constant feature's is 0} */
    double[] coefficients();

    /**
     * Gives the coefficients in a form that can be compared across features.
     *
     * @return each coefficient times its feature's standard deviation, as in the penalty
     * @throws UnsupportedOperationException if the fit is not one of this library's
     */
    default double[] standardisedCoefficients() {
        throw new UnsupportedOperationException(getClass().getName() + " does not know the features' spread");
    }

    /** {@return the intercept} */
    double intercept();

    /**
     * Predicts one row's response.
     *
     * @param features the row
     * @return the expected response, or under the logistic loss the probability of the class 1
     */
    double predict(double[] features);

    /**
     * Predicts the responses of many rows, which may be sparse.
     *
     * @param features one observation a row
     * @return what {@link #predict} gives for each row
     */
    default double[] predictAll(LinearMap features) {
        double[] unit = new double[features.rows()];
        double[] row = new double[features.columns()];
        double[] predictions = new double[unit.length];
        for (int i = 0; i < unit.length; i++) {
            unit[i] = 1;
            features.applyTranspose(unit, row);
            unit[i] = 0;
            predictions[i] = predict(row);
        }
        return predictions;
    }

    /** {@return a proven bound on how far the objective is above the optimum} */
    double dualityGap();
}
