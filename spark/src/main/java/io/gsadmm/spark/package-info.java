/** The models on Apache Spark: regression over partitions, the covariance of a data set, and penalty selection. */
@NullMarked
package io.gsadmm.spark;

import org.jspecify.annotations.NullMarked;
