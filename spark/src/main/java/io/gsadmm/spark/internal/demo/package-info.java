/** The programs behind spark/demo and spark/compare, and their cluster. They are not in the library's jar. */
@NullMarked
package io.gsadmm.spark.internal.demo;

import org.jspecify.annotations.NullMarked;
