/** Sparse factorisation, and its order of elimination. */
@NullMarked
package io.gsadmm.internal.algebra.sparse;

import org.jspecify.annotations.NullMarked;
