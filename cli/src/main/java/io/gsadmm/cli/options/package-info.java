/** Groups of flags, and the inputs that they describe. */
@NullMarked
package io.gsadmm.cli.options;

import org.jspecify.annotations.NullMarked;
