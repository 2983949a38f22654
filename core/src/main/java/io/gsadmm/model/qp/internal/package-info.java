/** Reads programs in the MPS and QPS formats, for the command line and the benchmarks. */
@NullMarked
package io.gsadmm.model.qp.internal;

import org.jspecify.annotations.NullMarked;
