package io.gsadmm.spark;

import io.gsadmm.Backend;
import io.gsadmm.model.regression.internal.Shard;
import io.gsadmm.model.regression.internal.Standardisation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What an executor caches for one block: the standardised rows, and the shard that holds their factorisation. A copy
 * that Spark has spilled to disk has only the rows, and makes its shard again.
 */
final class Partition implements Serializable {
    private static final long serialVersionUID = 1;
    /** Odd, and with well mixed bits: 2^64 over the golden ratio. */
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private final double[][] rows;
    private final double[] y;
    private final Standardisation units;
    private final long fingerprint;
    private transient @Nullable Shard shard;

    Partition(Iterator<double[]> source, int response, Standardisation units) {
        List<double[]> features = new ArrayList<>();
        DoubleStream.Builder responses = DoubleStream.builder();
        long sum = 0;
        while (source.hasNext()) {
            double[] row = source.next();
            sum += fingerprint(row);
            features.add(units.row(Survey.features(row, response)));
            responses.add(units.response(row[response]));
        }
        this.rows = features.toArray(double[][]::new);
        this.y = responses.build().toArray();
        this.units = units;
        this.fingerprint = sum;
        // Made at once, so that Spark counts its memory.
        shard = rows.length == 0 ? null : newShard();
    }

    private Shard newShard() {
        return Shard.ofStandardised(rows, y, units, Backend.AUTO);
    }

    /** A hash of a row. The sum over a partition identifies its rows in any order, as a shuffle may deliver them. */
    static long fingerprint(double[] row) {
        long hash = 1;
        for (double value : row) {
            hash = (hash ^ Double.doubleToLongBits(value)) * MIXER;
            hash ^= hash >>> Integer.SIZE;
        }
        return hash * MIXER;
    }

    /** Uses the shard, if its rows are those that the fit began with; a certificate on others would be worthless. */
    synchronized <R> R apply(long expectedFingerprint, Function<Shard, R> work) {
        if (fingerprint != expectedFingerprint) {
            throw new IllegalStateException("a partition of the data set had other rows when it was read again; make"
                    + " the data set deterministic, or checkpoint it");
        }
        if (shard == null) {
            shard = newShard();
        }
        return work.apply(shard);
    }
}
