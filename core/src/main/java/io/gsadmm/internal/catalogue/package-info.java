/** The functions and sets behind the public factories. Each checks its own parameters. */
@NullMarked
package io.gsadmm.internal.catalogue;

import org.jspecify.annotations.NullMarked;
