/** Functions of symmetric matrices whose proximal operators act on eigenvalues. */
@NullMarked
package io.gsadmm.internal.spectral;

import org.jspecify.annotations.NullMarked;
