/** Linear algebra, which knows no problem and no solver. Here: loops over vectors. */
@NullMarked
package io.gsadmm.internal.algebra;

import org.jspecify.annotations.NullMarked;
