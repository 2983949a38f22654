/** Linear systems in a curvature plus a weighted Gram matrix. */
@NullMarked
package io.gsadmm.internal.algebra.system;

import org.jspecify.annotations.NullMarked;
