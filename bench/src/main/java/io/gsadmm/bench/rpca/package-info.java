/** Robust PCA beside its fastest peer. */
@NullMarked
package io.gsadmm.bench.rpca;

import org.jspecify.annotations.NullMarked;
