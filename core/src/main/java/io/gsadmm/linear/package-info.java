/** The linear maps that tie blocks to the constraint rows. */
@NullMarked
package io.gsadmm.linear;

import org.jspecify.annotations.NullMarked;
