/** The thread-scaling report. */
@NullMarked
package io.gsadmm.bench.scaling;

import org.jspecify.annotations.NullMarked;
