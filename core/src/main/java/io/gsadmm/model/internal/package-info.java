/** What the models share: stopping on a duality gap, and reporting the fit. */
@NullMarked
package io.gsadmm.model.internal;

import org.jspecify.annotations.NullMarked;
