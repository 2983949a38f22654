/** Matrix steps that reuse the last step's eigenvectors. */
@NullMarked
package io.gsadmm.model.graphical.internal.tracking;

import org.jspecify.annotations.NullMarked;
