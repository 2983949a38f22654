/** The lasso, the elastic net and penalised logistic regression. */
@NullMarked
package io.gsadmm.model.regression;

import org.jspecify.annotations.NullMarked;
