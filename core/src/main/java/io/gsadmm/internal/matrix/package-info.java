/** The engine's own copies of linear maps, and the factorisations that it needs of them. */
@NullMarked
package io.gsadmm.internal.matrix;

import org.jspecify.annotations.NullMarked;
