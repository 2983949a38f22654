/** Seeded problems with any number of blocks in each group, and a check of their answers. */
@NullMarked
package io.gsadmm.bench.workload;

import org.jspecify.annotations.NullMarked;
