/** Reads problem files. */
@NullMarked
package io.gsadmm.cli.problem;

import org.jspecify.annotations.NullMarked;
