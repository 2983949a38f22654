/** Reads a numeric table from a text file as people save it. {@link io.gsadmm.cli.table.TableReader} is the way in. */
@NullMarked
package io.gsadmm.cli.table;

import org.jspecify.annotations.NullMarked;
