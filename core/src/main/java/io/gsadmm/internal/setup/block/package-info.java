/** Solves each block's subproblem, by the method that suits its function and map. */
@NullMarked
package io.gsadmm.internal.setup.block;

import org.jspecify.annotations.NullMarked;
