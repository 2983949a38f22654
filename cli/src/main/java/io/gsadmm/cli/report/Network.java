package io.gsadmm.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The estimate for one data set: its sparse part S and, for a latent model, the factors of its low-rank part L. */
public final class Network {
    /** A non-zero entry of S above the diagonal. */
    record Link(int first, int second, double precision, double partialCorrelation) {
        double strength() {
            return Math.abs(partialCorrelation);
        }
    }

    private final String label;
    private final double[] diagonal;
    private final List<Link> links = new ArrayList<>();
    private final double @Nullable [][] factors;
    private int undefined;

    /**
     * Describes one estimate.
     *
     * @param label the data set's name, such as its file name
     * @param sparse S, symmetric and with exact zeros
     * @param factors F with L = F F': a row for each variable and a column for each factor, the largest first; null
     *     for a model without a latent part
     * @throws IllegalArgumentException if the factors do not have a row for each variable
     */
    public Network(String label, double[][] sparse, double @Nullable [][] factors) {
        int n = sparse.length;
        if (factors != null && factors.length != n) {
            throw new IllegalArgumentException("factors has " + factors.length + " rows, but sparse has " + n);
        }
        this.label = label;
        this.factors = factors;
        diagonal = new double[n];
        for (int i = 0; i < n; i++) {
            diagonal[i] = sparse[i][i];
        }
        for (int i = 0; i < n; i++) {
            addLinks(i, sparse[i]);
        }
        links.sort(Comparator.comparingDouble(link -> -link.strength()));
    }

    private void addLinks(int i, double[] row) {
        for (int j = i + 1; j < row.length; j++) {
            if (row[j] != 0) {
                double partial = -row[j] / Math.sqrt(diagonal[i]) / Math.sqrt(diagonal[j]);
                if (Double.isFinite(partial)) {
                    links.add(new Link(i, j, row[j], partial));
                } else {
                    undefined++;
                }
            }
        }
    }

    String label() {
        return label;
    }

    double[] diagonal() {
        return diagonal;
    }

    /** The edges, the strongest first. */
    List<Link> links() {
        return links;
    }

    /** How many entries have no partial correlation, as in an early iterate whose diagonal is not yet positive. */
    int undefined() {
        return undefined;
    }

    double @Nullable [][] factors() {
        return factors;
    }
}
