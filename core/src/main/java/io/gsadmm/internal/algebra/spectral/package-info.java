/** Eigenvalues and singular values. */
@NullMarked
package io.gsadmm.internal.algebra.spectral;

import org.jspecify.annotations.NullMarked;
