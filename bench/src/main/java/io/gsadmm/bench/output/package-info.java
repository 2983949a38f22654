/** Text and files that the commands write. */
@NullMarked
package io.gsadmm.bench.output;

import org.jspecify.annotations.NullMarked;
