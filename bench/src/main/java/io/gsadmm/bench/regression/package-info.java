/** Regression beside glmnet and scikit-learn. */
@NullMarked
package io.gsadmm.bench.regression;

import org.jspecify.annotations.NullMarked;
