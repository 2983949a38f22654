/** The solver that runs blocks and half-steps as ForkJoin tasks. */
@NullMarked
package io.gsadmm.parallel;

import org.jspecify.annotations.NullMarked;
