/** Checks and copies what callers pass in. */
@NullMarked
package io.gsadmm.internal.arguments;

import org.jspecify.annotations.NullMarked;
