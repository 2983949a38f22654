package io.gsadmm.model.rpca;

import io.gsadmm.Backend;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** The best point for the scaled matrix, read as a fit; {@code deviation} is that of its noise. */
record Parts(
        Observed data,
        WarmStart warmStart,
        Status status,
        int iterations,
        PursuitCertificate.Findings findings,
        double deviation,
        double lambda,
        Duration solveTime,
        int threads,
        Backend backend)
        implements RobustPcaFit {
    /** A singular value below this, relative to the largest, is rounding. */
    private static final double ROUNDING = 1e-10;

    @Override
    public double[][] lowRank() {
        return data.restore(warmStart.block(0));
    }

    @Override
    public double[][] sparse() {
        return data.restore(data.mask(warmStart.block(warmStart.blockCount() - 1)));
    }

    @Override
    public double[][] noise() {
        return deviation > 0 ? data.restore(data.mask(warmStart.block(1))) : new double[data.rows][data.columns];
    }

    @Override
    public long outliers() {
        double[] s = data.mask(warmStart.block(warmStart.blockCount() - 1));
        double[] n = deviation > 0 ? warmStart.block(1) : s;
        double least = deviation * Math.sqrt(2 * Math.log(data.count()));
        return IntStream.range(0, s.length)
                .filter(k -> s[k] != 0 && Math.abs(s[k] + n[k]) > least)
                .count();
    }

    @Override
    public int rank() {
        return singularValues().length;
    }

    @Override
    public double[] singularValues() {
        List<Double> ascending = findings.singularValues();
        int last = ascending.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(k -> ascending.get(last - k))
                .filter(sigma -> sigma > ROUNDING * ascending.get(last))
                .map(sigma -> data.unit * sigma)
                .toArray();
    }

    @Override
    public double objective() {
        return data.unit * findings.objective();
    }

    @Override
    public double dualityGap() {
        return data.unit * findings.gap();
    }

    @Override
    public String toString() {
        return status() + " after " + iterations() + " iterations, objective " + objective() + ", rank " + rank();
    }
}
