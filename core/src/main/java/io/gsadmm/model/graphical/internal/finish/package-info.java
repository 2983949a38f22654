/** The steps that finish a graphical model's answer on its support. */
@NullMarked
package io.gsadmm.model.graphical.internal.finish;

import org.jspecify.annotations.NullMarked;
