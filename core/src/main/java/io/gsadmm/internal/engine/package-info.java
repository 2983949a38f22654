/** The GS-ADMM iteration, and the parts that it is made of. */
@NullMarked
package io.gsadmm.internal.engine;

import org.jspecify.annotations.NullMarked;
