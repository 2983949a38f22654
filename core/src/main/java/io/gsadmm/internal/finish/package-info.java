/** The second-order finish: interior-point steps on problems of piecewise linear or quadratic blocks. */
@NullMarked
package io.gsadmm.internal.finish;

import org.jspecify.annotations.NullMarked;
