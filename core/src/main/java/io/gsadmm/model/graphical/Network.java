package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.Determinants;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.internal.Refit;
import io.gsadmm.model.graphical.internal.Standardised;
import io.gsadmm.model.graphical.internal.tracking.LowRank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One fitted S and L, packed and in the units of the covariance, with the views that a fit offers. */
final class Network {
    private final int n;
    private final double[] sparse;
    private final double[] lowRank;
    private final double[][] factorColumns;

    /** Takes over S and L, which are in standardised units. */
    Network(Standardised data, double[] s, double[] l, Workers workers) {
        n = data.n;
        // The rank is found in standardised units, where one threshold suits every variable.
        double[][] columns = LowRank.factor(l, n);
        for (double[] column : columns) {
            for (int i = 0; i < n; i++) {
                column[i] /= data.scale(i);
            }
        }
        factorColumns = LowRank.principal(columns, Backends.of(workers.backend()));
        sparse = data.overScale(s, workers);
        lowRank = data.overScale(l, workers);
    }

    /** Takes over an S that is in the units of the covariance, for a model without hidden factors. */
    Network(int n, double[] sparse) {
        this.n = n;
        this.sparse = sparse;
        lowRank = new double[sparse.length];
        factorColumns = new double[0][];
    }

    /**
     * {@code <X, C> - logdet X} for X = S - L: up to constants, minus the mean log-likelihood of samples with this C.
     */
    double deviance(double[][] covariance, Backend backend) {
        double[] c = Packed.of(n, (i, j) -> covariance[j][i]);
        DenseBackend dense = Backends.of(backend);
        try (Arena arena = dense.arena()) {
            Matrix x = arena.matrix(n, n);
            Packed.load(sparse, -1, lowRank, x);
            return Vectors.dot(c, sparse, c.length) - Vectors.dot(c, lowRank, c.length) - Determinants.log(dense, x);
        }
    }

    /** The least {@link #deviance} with these edges and this rank. */
    double refittedDeviance(double[][] covariance, double accuracy, Backend backend) {
        return Refit.deviance(covariance, sparse, factorColumns, accuracy, Backends.of(backend));
    }

    boolean hasSameStructure(Network other) {
        return rank() == other.rank()
                && IntStream.range(0, sparse.length).allMatch(k -> (sparse[k] == 0) == (other.sparse[k] == 0));
    }

    double[][] sparse() {
        return Packed.toArray(sparse, n);
    }

    double[][] lowRank() {
        return Packed.toArray(lowRank, n);
    }

    int rank() {
        return factorColumns.length;
    }

    /** A factor's sign is arbitrary; it is chosen so that the loadings add up to a positive number. */
    double[][] factors() {
        double[][] factors = new double[n][rank()];
        for (int k = 0; k < rank(); k++) {
            double sign = Vectors.sum(factorColumns[k]) < 0 ? -1 : 1;
            for (int i = 0; i < n; i++) {
                factors[i][k] = sign * factorColumns[k][i];
            }
        }
        return factors;
    }

    List<Edge> edges() {
        double[] root = new double[n];
        Arrays.setAll(root, i -> Math.sqrt(Packed.get(sparse, i, i)));
        List<Edge> edges = new ArrayList<>();
        double[] column = new double[n];
        for (int j = 0; j < n; j++) {
            Packed.unpackColumn(sparse, j, column);
            for (int i = 0; i < j; i++) {
                if (column[i] != 0) {
                    edges.add(new Edge(i, j, column[i], -column[i] / (root[i] * root[j])));
                }
            }
        }
        edges.sort(Comparator.comparingDouble(edge -> -Math.abs(edge.partialCorrelation())));
        return Collections.unmodifiableList(edges);
    }
}
