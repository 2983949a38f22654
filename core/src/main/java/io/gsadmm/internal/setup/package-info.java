/** Turns a problem and its settings into what the iteration runs on. */
@NullMarked
package io.gsadmm.internal.setup;

import org.jspecify.annotations.NullMarked;
