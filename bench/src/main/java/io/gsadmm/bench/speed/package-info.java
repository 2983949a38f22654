/** The latent graphical lasso on real data, timed as a caller of the library meets it. */
@NullMarked
package io.gsadmm.bench.speed;

import org.jspecify.annotations.NullMarked;
