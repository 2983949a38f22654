/** Dense matrices, and the back ends that multiply and factorise them. */
@NullMarked
package io.gsadmm.internal.algebra.dense;

import org.jspecify.annotations.NullMarked;
