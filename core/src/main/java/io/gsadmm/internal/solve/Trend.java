package io.gsadmm.internal.solve;

import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Learns how the answer moves with a few entries of the right-hand side, as when a controller's state changes. While
 * the same constraints bind, the answer of a quadratic program is linear in them, so earlier moves combine to the next.
 * It is trusted only while it has foretold the last move, and gives only a starting point.
 */
final class Trend {
    private static final int MOST_MOVES = 32;

    /** A change with less than this share outside the known ones is one of them. */
    private static final double NEW = 1e-2;

    /** The share by which a forecast may miss. */
    private static final double MISS = 1e-2;

    private static final double HEAP_SHARE = 0.1;

    /** Orthonormal changes of the right-hand side, and the moves of the point that they cause. */
    private final List<double[]> changes = new ArrayList<>();

    private final List<double[]> moves = new ArrayList<>();
    private double[] lastC = new double[0];
    private double[] lastPoint = new double[0];
    private boolean trusted;

    void forget() {
        changes.clear();
        moves.clear();
        lastC = new double[0];
        trusted = false;
    }

    /** Takes in the solution for a right-hand side, which it keeps. */
    void note(double[] c, WarmStart solution) {
        double[] point = flat(solution);
        if (lastC.length > 0) {
            learn(MathArrays.ebeSubtract(c, lastC), MathArrays.ebeSubtract(point, lastPoint));
        }
        lastC = c;
        lastPoint = point;
    }

    private void learn(double[] change, double[] move) {
        double length = Vectors.norm(change);
        double distance = Vectors.norm(move);
        boolean few = Arrays.stream(change).filter(entry -> entry != 0).count() <= MOST_MOVES;
        boolean fits = 2.0 * MOST_MOVES * Double.BYTES * move.length
                < HEAP_SHARE * Runtime.getRuntime().maxMemory();
        takeKnown(change, -1, move);
        double rest = Vectors.norm(change);
        if (rest > NEW * length && few && fits && changes.size() < MOST_MOVES) {
            changes.add(MathArrays.scale(1 / rest, change));
            moves.add(MathArrays.scale(1 / rest, move));
        } else if (length > 0) {
            trusted = Vectors.norm(move) <= MISS * distance;
            if (!trusted) {
                forget();
            }
        }
    }

    /** Takes the known part off a change, and adds {@code sign} times its move to a point. */
    private void takeKnown(double[] change, double sign, double[] point) {
        for (int k = 0; k < changes.size(); k++) {
            double share = Vectors.dot(changes.get(k), change, change.length);
            Vectors.addMultiple(-share, changes.get(k), change, change.length);
            Vectors.addMultiple(sign * share, moves.get(k), point, point.length);
        }
    }

    /** The last solution, moved for a new right-hand side; empty unless that is trusted. */
    Optional<WarmStart> forecast(double[] c, WarmStart last) {
        if (!trusted) {
            return Optional.empty();
        }
        double[] point = lastPoint.clone();
        takeKnown(MathArrays.ebeSubtract(c, lastC), 1, point);
        DoubleBuffer entries = DoubleBuffer.wrap(point);
        List<double[]> blocks =
                IntStream.range(0, last.blockCount()).mapToObj(last::block).toList();
        double[] multiplier = new double[c.length];
        blocks.forEach(entries::get);
        entries.get(multiplier);
        return Double.isFinite(Vectors.sum(point))
                ? Optional.of(
                        WarmStart.of(blocks, multiplier).withBeta(last.beta().orElseThrow()))
                : Optional.empty();
    }

    private static double[] flat(WarmStart point) {
        List<double[]> parts = IntStream.rangeClosed(0, point.blockCount())
                .mapToObj(k -> k < point.blockCount() ? point.block(k) : point.multiplier())
                .toList();
        DoubleBuffer all = DoubleBuffer.allocate(
                parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(all::put);
        return all.array();
    }
}
