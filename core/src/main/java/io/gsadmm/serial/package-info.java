/** The solver that runs on the calling thread. */
@NullMarked
package io.gsadmm.serial;

import org.jspecify.annotations.NullMarked;
