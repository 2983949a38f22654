/** Writes results: the output folder, whose files appear whole or not at all, and the formats of those files. */
@NullMarked
package io.gsadmm.cli.output;

import org.jspecify.annotations.NullMarked;
