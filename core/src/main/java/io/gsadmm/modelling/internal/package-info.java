/** Derives blocks, rows and groups from a model, and reads its answers back. */
@NullMarked
package io.gsadmm.modelling.internal;

import org.jspecify.annotations.NullMarked;
