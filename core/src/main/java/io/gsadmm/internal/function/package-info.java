/** The catalogue's functions and sets. */
@NullMarked
package io.gsadmm.internal.function;

import org.jspecify.annotations.NullMarked;
