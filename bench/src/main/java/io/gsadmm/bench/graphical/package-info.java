/** Times the graphical lasso beside R's, and warm paths beside cold solves. */
@NullMarked
package io.gsadmm.bench.graphical;

import org.jspecify.annotations.NullMarked;
