/** Ready-made convex functions and sets for the blocks of a problem. */
@NullMarked
package io.gsadmm.function;

import org.jspecify.annotations.NullMarked;
