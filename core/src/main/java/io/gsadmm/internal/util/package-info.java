/** Argument checks and striped loops. */
@NullMarked
package io.gsadmm.internal.util;

import org.jspecify.annotations.NullMarked;
