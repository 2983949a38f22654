/** Linear maps in the form that suits their entries. */
@NullMarked
package io.gsadmm.internal.algebra.operator;

import org.jspecify.annotations.NullMarked;
