/** The commands of {@code bench/run}. Nothing in this module is a public API. */
@NullMarked
package io.gsadmm.bench;

import org.jspecify.annotations.NullMarked;
