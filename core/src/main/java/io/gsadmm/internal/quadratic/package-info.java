/** Quadratic functions, and the linear systems that minimise them. */
@NullMarked
package io.gsadmm.internal.quadratic;

import org.jspecify.annotations.NullMarked;
