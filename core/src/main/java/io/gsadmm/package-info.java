/** Problems of the form min sum f_i(x_i) + sum g_j(y_j) subject to Ax + By = c, with their settings and results. */
@NullMarked
package io.gsadmm;

import org.jspecify.annotations.NullMarked;
