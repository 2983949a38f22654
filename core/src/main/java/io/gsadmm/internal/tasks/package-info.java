/** Cuts loops into tasks for any threads, and lends them scratch space. */
@NullMarked
package io.gsadmm.internal.tasks;

import org.jspecify.annotations.NullMarked;
