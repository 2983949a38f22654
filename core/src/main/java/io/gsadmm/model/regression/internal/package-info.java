/** What only regression uses, here and on Spark. */
@NullMarked
package io.gsadmm.model.regression.internal;

import org.jspecify.annotations.NullMarked;
