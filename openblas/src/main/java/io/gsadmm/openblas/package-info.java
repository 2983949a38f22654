/** The OpenBLAS back end. It has no API; the core module finds it as a service. */
@NullMarked
package io.gsadmm.openblas;

import org.jspecify.annotations.NullMarked;
