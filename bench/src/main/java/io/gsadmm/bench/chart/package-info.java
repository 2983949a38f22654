/** Charts in one style, as PNG files. */
@NullMarked
package io.gsadmm.bench.chart;

import org.jspecify.annotations.NullMarked;
