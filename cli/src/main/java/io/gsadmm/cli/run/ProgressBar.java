package io.gsadmm.cli.run;

import io.gsadmm.Progress;
import io.gsadmm.Settings;
import java.io.PrintWriter;
import java.util.Locale;

/** One line of a terminal, redrawn a few times a second. */
final class ProgressBar {
    private static final int CELLS = 24;
    private static final long REDRAW_NANOS = 100_000_000;

    private final PrintWriter terminal;
    private final boolean visible;
    private final Settings limits;
    private long nextDraw = System.nanoTime();
    private int shown;
    private double largestResidual;
    private double reached;

    ProgressBar(PrintWriter terminal, boolean visible, Settings limits) {
        this.terminal = terminal;
        this.visible = visible;
        this.limits = limits;
    }

    /** Convergence is roughly linear, so the share of digits gained estimates the share of the work done. */
    synchronized void show(Progress progress) {
        double residual = Math.max(progress.primalResidual(), progress.dualResidual());
        largestResidual = Math.max(largestResidual, residual);
        double digits = Math.log(residual / largestResidual) / Math.log(limits.tolerance());
        double time = limits.timeLimit()
                .map(limit -> (double) progress.elapsed().toNanos() / limit.toNanos())
                .orElse(0.0);
        double iterations = (double) progress.iteration() / limits.maxIterations();
        reached = Math.max(Math.max(digits > reached ? digits : reached, time), iterations);
        if (isDue()) {
            draw(
                    reached,
                    String.format(
                            Locale.ROOT,
                            "iteration %d, residual %.1e, %d s",
                            progress.iteration(),
                            residual,
                            progress.elapsed().toSeconds()));
        }
    }

    synchronized void show(double fraction, String text) {
        if (isDue()) {
            draw(fraction, text);
        }
    }

    synchronized boolean isDue() {
        return visible && System.nanoTime() - nextDraw >= 0;
    }

    private void draw(double fraction, String text) {
        nextDraw = System.nanoTime() + REDRAW_NANOS;
        int filled = (int) (CELLS * Math.max(0, Math.min(1, fraction)));
        String line = "[" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + text;
        terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        terminal.flush();
        shown = line.length();
    }

    synchronized void clear() {
        if (shown > 0) {
            terminal.print("\r" + " ".repeat(shown) + "\r");
            terminal.flush();
            shown = 0;
        }
    }
}
