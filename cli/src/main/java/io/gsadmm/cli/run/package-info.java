/** One run of a command, and the user's end of it. */
@NullMarked
package io.gsadmm.cli.run;

import org.jspecify.annotations.NullMarked;
