/** Linear and quadratic programs, from their matrices and bounds. */
@NullMarked
package io.gsadmm.model.qp;

import org.jspecify.annotations.NullMarked;
