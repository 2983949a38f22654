/** The commands: each reads its inputs, calls the library and describes its results. */
@NullMarked
package io.gsadmm.cli.command;

import org.jspecify.annotations.NullMarked;
