/** What the library's own models may hand to a solve, beyond a problem and its settings. */
@NullMarked
package io.gsadmm.internal.hooks;

import org.jspecify.annotations.NullMarked;
