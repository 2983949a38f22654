/** Linear and quadratic programs, beside other solvers. */
@NullMarked
package io.gsadmm.bench.programs;

import org.jspecify.annotations.NullMarked;
