/**
 * Pictures of a fitted graphical model: {@link io.gsadmm.cli.report.HtmlReport}, one self-contained page, and
 * {@link io.gsadmm.cli.report.GraphMl}, for Cytoscape and Gephi. Both draw a {@link io.gsadmm.cli.report.Networks}.
 */
@NullMarked
package io.gsadmm.cli.report;

import org.jspecify.annotations.NullMarked;
