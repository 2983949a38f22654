/** The dense back-end interface, and its choice. */
@NullMarked
package io.gsadmm.internal.dense;

import org.jspecify.annotations.NullMarked;
