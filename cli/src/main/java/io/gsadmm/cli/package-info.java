/** The commands. Each reads its input, makes one library call through a {@code Run}, and names its results. */
@NullMarked
package io.gsadmm.cli;

import org.jspecify.annotations.NullMarked;
