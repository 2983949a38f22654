/** The paper's iteration alone: its state, the two groups, the half-steps and who runs them. */
@NullMarked
package io.gsadmm.internal.engine;

import org.jspecify.annotations.NullMarked;
