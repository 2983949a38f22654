/** Regression by consensus over shards, wherever the shards are kept. */
@NullMarked
package io.gsadmm.internal.regression;

import org.jspecify.annotations.NullMarked;
