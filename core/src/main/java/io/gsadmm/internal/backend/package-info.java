/** Finds the dense back ends; holds the one built on Commons Math. */
@NullMarked
package io.gsadmm.internal.backend;

import org.jspecify.annotations.NullMarked;
