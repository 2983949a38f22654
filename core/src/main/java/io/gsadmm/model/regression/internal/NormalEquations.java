package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.Subproblem;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Gram;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The squared loss of all rows as one block, {@code w'G w / 2 - b'w + c}. Its steps and its evidence do not read the
 * rows. It may gain variables, and keeps its factorisations when it does. For one fit at a time.
 */
final class NormalEquations implements Shards, Subproblem {
    /** G and its two factors then take up to 80 MB. */
    static final int LARGEST = 2000;

    /** A loss under this share of its terms has lost too many digits, and is taken from the rows. */
    private static final double CANCELLATION = 1e-5;

    private final UpdatedCholesky factor = new UpdatedCholesky();
    private final NewtonModel model;
    private final Backend backend;
    private final double constant;
    private final long rowCount;

    /** The rows of G, with room to grow. */
    private double[][] gram = new double[0][];

    private double[] products = new double[0];
    private Supplier<? extends Shards> rows;
    private double factorisedWeight = Double.NaN;

    /** Starts with no variable. {@code constant} is the loss at zero. */
    NormalEquations(double constant, long rowCount, Supplier<? extends Shards> rows, Backend backend) {
        this.backend = backend;
        model = new NewtonModel(new int[0], new double[0][], backend);
        this.constant = constant;
        this.rowCount = rowCount;
        this.rows = rows;
    }

    /** Of all features, from one pass over dense rows of which no copy is made. */
    static NormalEquations of(
            List<Observations> hands, Standardisation units, Workers workers, Supplier<? extends Shards> rows) {
        int size = units.size();
        double[][] sums = LocalShards.sum(hands.size(), k -> withResponse(hands.get(k), units, workers), workers);

        NormalEquations all = new NormalEquations(sums[size][size] / 2, units.rows(), rows, workers.backend());
        all.grow(Arrays.copyOf(sums, size), Arrays.copyOf(sums[size], size), rows);
        return all;
    }

    /** The Gram matrix of the features with the response as a last column. */
    private static double[][] withResponse(Observations hand, Standardisation units, Workers workers) {
        int size = units.size();
        double[][] sums = new double[size + 1][size + 1];
        DenseFeatures features = (DenseFeatures) hand.features();
        Gram.sum(
                Backends.of(workers.backend()),
                hand.count(),
                (i, out) -> {
                    double root = Math.sqrt(hand.weights()[i] / units.totalWeight());
                    units.row(features.row(i), root, out);
                    out[size] = root * units.response(hand.response()[i]);
                },
                sums);
        return sums;
    }

    int size() {
        return products.length;
    }

    /** Takes the last rows of a larger G, the whole of the larger b, and the data that they are of. */
    void grow(double[][] lastRows, double[] largerProducts, Supplier<? extends Shards> largerRows) {
        int before = size();
        int size = largerProducts.length;
        int room = before == 0 ? size : gram[0].length >= size ? gram[0].length : Math.min(LARGEST, size + size / 2);
        gram = Arrays.copyOf(gram, size);
        for (int j = 0; j < size; j++) {
            if (j >= before || gram[j].length < room) {
                gram[j] = Arrays.copyOf(j < before ? gram[j] : lastRows[j - before], room);
            }
            for (int k = before; k < size && j < before; k++) {
                gram[j][k] = lastRows[k - before][j];
            }
        }
        products = largerProducts;
        rows = largerRows;
        model.grow(IntStream.range(0, size).toArray(), gram);
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public Subproblem block(int shard) {
        return this;
    }

    @Override
    public double value(double[] x) {
        return 0;
    }

    @Override
    public void solve(double[] target, double weight, double[] x) {
        if (weight != factorisedWeight) {
            factor.clear();
            factorisedWeight = weight;
        }
        factor.extend(size(), j -> Arrays.copyOf(gram[j], j + 1), j -> weight, Backends.of(backend));
        System.arraycopy(products, 0, x, 0, x.length);
        Vectors.addMultiple(weight, target, x, x.length);
        factor.solve(x);
    }

    @Override
    public List<Evidence> evidence(double[] w) {
        double[] descent = products.clone();
        Vectors.addMultiple(-1, StandardDense.combine(gram, w, w.length), descent, w.length);
        double loss = constant - (Vectors.dot(products, w, w.length) + Vectors.dot(descent, w, w.length)) / 2;
        return List.of(
                loss >= CANCELLATION * (constant + Vectors.dot(w, w, w.length))
                        ? Evidence.ofSquares(loss, descent)
                        : Evidence.sum(rows.get().evidence(w)));
    }

    @Override
    public NewtonModel model(double[] w, int[] variables) {
        return model;
    }

    @Override
    public double work() {
        return (double) size() * Math.max(size(), rowCount);
    }
}
