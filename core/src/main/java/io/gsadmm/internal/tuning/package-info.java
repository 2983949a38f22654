/** Chooses the penalty, and the point that the next step starts from. */
@NullMarked
package io.gsadmm.internal.tuning;

import org.jspecify.annotations.NullMarked;
