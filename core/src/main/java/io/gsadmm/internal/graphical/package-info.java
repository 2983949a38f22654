/** The scaling, blocks and certificate that the graphical models share. */
@NullMarked
package io.gsadmm.internal.graphical;

import org.jspecify.annotations.NullMarked;
