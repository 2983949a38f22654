/** States a problem as it is written on paper. Start at {@link io.gsadmm.modelling.Model}. */
@NullMarked
package io.gsadmm.modelling;

import org.jspecify.annotations.NullMarked;
