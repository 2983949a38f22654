/** JMH benchmarks of the engine and its parts. Each checks its answer outside the timed region. */
@NullMarked
package io.gsadmm.bench.jmh;

import org.jspecify.annotations.NullMarked;
