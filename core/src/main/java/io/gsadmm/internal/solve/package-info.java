/** The one loop, which joins the engine with tuning, stopping and timing. */
@NullMarked
package io.gsadmm.internal.solve;

import org.jspecify.annotations.NullMarked;
