/** The methods that the paper compares, for any problem, on the engine's block subproblems. */
@NullMarked
package io.gsadmm.bench.method;

import org.jspecify.annotations.NullMarked;
