/** Complete programs that use the modelling layer. Each makes up its own data. */
@NullMarked
package io.gsadmm.examples;

import org.jspecify.annotations.NullMarked;
