/** What only the graphical models use. */
@NullMarked
package io.gsadmm.model.graphical.internal;

import org.jspecify.annotations.NullMarked;
