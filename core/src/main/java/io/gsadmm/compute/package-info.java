/** Where the arithmetic runs: the dense back end, the threads and their scratch space. */
@NullMarked
package io.gsadmm.compute;

import org.jspecify.annotations.NullMarked;
