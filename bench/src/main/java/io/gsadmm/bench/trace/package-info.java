/** Watching the tasks of a solve, and replaying them on more threads than the machine has. */
@NullMarked
package io.gsadmm.bench.trace;

import org.jspecify.annotations.NullMarked;
