/** Gaussian graphical models: networks of conditional dependence, with or without hidden factors. */
@NullMarked
package io.gsadmm.model.graphical;

import org.jspecify.annotations.NullMarked;
