/** The ForkJoin scheduler. */
@NullMarked
package io.gsadmm.parallel.internal;

import org.jspecify.annotations.NullMarked;
