/** Robust principal component analysis. */
@NullMarked
package io.gsadmm.model.rpca;

import org.jspecify.annotations.NullMarked;
