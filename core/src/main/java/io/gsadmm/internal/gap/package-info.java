/** What the models share: stopping on a duality gap, and reporting the fit. */
@NullMarked
package io.gsadmm.internal.gap;

import org.jspecify.annotations.NullMarked;
