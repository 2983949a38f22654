/** Splitting loops over the workers, and the scratch space of a solve. */
@NullMarked
package io.gsadmm.internal.work;

import org.jspecify.annotations.NullMarked;
