/** The paper's instance, stopping rule, tables and figures. */
@NullMarked
package io.gsadmm.bench.paper;

import org.jspecify.annotations.NullMarked;
