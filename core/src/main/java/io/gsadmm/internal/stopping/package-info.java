/** Decides when a solve ends: residuals, gaps, certificates and limits. */
@NullMarked
package io.gsadmm.internal.stopping;

import org.jspecify.annotations.NullMarked;
