package io.gsadmm.cli.report;

import io.gsadmm.model.graphical.Edge;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The estimate for one data set: its sparse part S and, for a latent model, the factors of its low-rank part L. */
public final class Network {
    private final String label;
    private final double[] diagonal;
    private final List<Edge> edges;
    private final double @Nullable [][] factors;
    private final int undefined;

    /**
     * Describes one estimate.
     *
     * @param label the data set's name, such as its file name
     * @param sparse S
     * @param edges its edges, the strongest first
     * @param factors F with L = F F': a row for each variable and a column for each factor, the largest first; null for
     *     a model without a latent part
     * @throws IllegalArgumentException if the factors do not have a row for each variable
     */
    public Network(String label, double[][] sparse, List<Edge> edges, double @Nullable [][] factors) {
        int n = sparse.length;
        if (factors != null && factors.length != n) {
            throw new IllegalArgumentException("factors has " + factors.length + " rows, but sparse has " + n);
        }
        this.label = label;
        this.factors = factors;
        this.edges = edges.stream()
                .filter(edge -> Double.isFinite(edge.partialCorrelation()))
                .toList();
        undefined = edges.size() - this.edges.size();
        diagonal = new double[n];
        Arrays.setAll(diagonal, i -> sparse[i][i]);
    }

    String label() {
        return label;
    }

    double[] diagonal() {
        return diagonal;
    }

    /** The edges that have a partial correlation, the strongest first. */
    List<Edge> edges() {
        return edges;
    }

    /** How many have none, as in an early iterate whose diagonal is not yet positive. */
    int undefined() {
        return undefined;
    }

    double @Nullable [][] factors() {
        return factors;
    }
}
