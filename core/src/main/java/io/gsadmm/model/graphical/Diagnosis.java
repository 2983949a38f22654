package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.JointModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Why a graphical model has no optimum. It has one exactly when some positive definite matrix lies within the penalties
 * of the covariance. If the nearest is singular, the objective falls only logarithmically and the iterates are slow to
 * show it, so the usual causes of that are looked for beforehand.
 */
final class Diagnosis {
    /** An eigenvalue of a correlation matrix this close to 0 is rounding. */
    private static final double SINGULAR = 1e-12;

    private static final int MOST_PAIRS = 5;

    private final JointModel model;
    private final Variables variables;
    private final Workers workers;
    private final Backend backend;

    Diagnosis(JointModel model, Variables variables, Workers workers) {
        this.model = model;
        this.variables = variables;
        this.workers = workers;
        backend = workers.backend();
    }

    /** For a model of one data set. Hidden factors do not change what is looked for. */
    Diagnosis(double[][] covariance, EdgePenalty penalty, Workers workers) {
        this(JointModel.plain(covariance, penalty), penalty.variables(), workers);
    }

    /** The rule itself, or one that ends at once if the data show that there is no optimum. */
    StoppingRule guard(StoppingRule rule) {
        // The coupling moves an entry of one data set by at most 2 gamma; fusion leaves the mean as it is.
        boolean hopeless = model.covariances().stream().anyMatch(c -> hopeless(c, 2 * model.gamma()))
                || (model.sets() > 1 && hopeless(mean(), model.fused() ? 0 : model.gamma()));
        return hopeless ? iterate -> Optional.of(Status.UNBOUNDED) : rule;
    }

    private double[][] mean() {
        int n = model.n();
        double[][] mean = new double[n][n];
        for (double[][] c : model.covariances()) {
            for (int i = 0; i < n; i++) {
                Vectors.addMultiple(1.0 / model.sets(), c[i], mean[i], n);
            }
        }
        return mean;
    }

    /** Whether a pair is singular whatever the penalties allow, or they allow nothing and the whole is. */
    private boolean hopeless(double[][] c, double coupling) {
        double[] sd = new double[c.length];
        Arrays.setAll(sd, i -> Math.sqrt(c[i][i] + model.weights().at(i, i)));
        int n = c.length;
        if (Stripes.sum(workers, n, Stripes.columns(n), (from, to) -> singularPairs(c, sd, coupling, from, to)) > 0) {
            return true;
        }
        boolean penalised = coupling > 0
                || IntStream.range(0, n)
                        .anyMatch(j -> IntStream.rangeClosed(0, j)
                                .anyMatch(i -> model.weights().at(i, j) > 0));
        return !penalised && Spectrum.ofCorrelation(c, backend)[0] <= SINGULAR;
    }

    private int singularPairs(double[][] c, double[] sd, double coupling, int from, int to) {
        int count = 0;
        for (int j = from; j < to; j++) {
            for (int i = 0; i < j; i++) {
                count += Math.abs(c[j][i]) - model.weights().at(i, j) - coupling >= (1 - SINGULAR) * sd[i] * sd[j]
                        ? 1
                        : 0;
            }
        }
        return count;
    }

    Optional<String> explain(Status status) {
        if (status != Status.UNBOUNDED) {
            return Optional.empty();
        }
        double[] smallest = model.covariances().stream()
                .mapToDouble(c -> Spectrum.ofCorrelation(c, backend)[0])
                .toArray();
        double worst = Arrays.stream(smallest).min().orElseThrow();
        List<String> sentences = new ArrayList<>();
        for (int k = 0; k < smallest.length; k++) {
            if (smallest[k] <= Math.max(worst, SINGULAR)) {
                String subject = smallest.length == 1 ? "The covariance" : "The covariance of data set " + (k + 1);
                describe(subject, model.covariances().get(k), smallest[k], sentences);
            }
        }
        sentences.add("The penalties are too small to make up for that, so the objective has no lower bound. Raise nu"
                + (model.weights().at(0, 0) == 0 ? ", and penalise the diagonal." : "."));
        return Optional.of(String.join(" ", sentences));
    }

    private void describe(String subject, double[][] c, double scaledEigenvalue, List<String> sentences) {
        if (scaledEigenvalue < -SINGULAR) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "%s is indefinite: its smallest eigenvalue is %.4g.",
                    subject,
                    Spectrum.of(Packed.of(c.length, (i, j) -> c[j][i]), c.length, backend)[0]));
        } else {
            sentences.add(subject + " is singular: its smallest eigenvalue is 0 up to rounding, as when there are"
                    + " no more samples than variables, or one variable is a combination of others.");
        }
        List<Integer> constant =
                IntStream.range(0, c.length).filter(i -> c[i][i] == 0).boxed().toList();
        if (!constant.isEmpty()) {
            sentences.add("There is no variance in " + variables.list(constant) + ".");
        }
        duplicates(c, sentences);
    }

    private void duplicates(double[][] c, List<String> sentences) {
        double[] sd = Spectrum.deviations(c);
        long pairs = 0;
        for (int j = 0; j < c.length; j++) {
            for (int i = 0; i < j; i++) {
                double correlation = c[j][i] / (sd[i] * sd[j]);
                if (Math.abs(correlation) >= 1 - SINGULAR && c[i][i] > 0 && c[j][j] > 0 && pairs++ < MOST_PAIRS) {
                    sentences.add(String.format(
                            Locale.ROOT,
                            "Variables %s and %s %s: their correlation is %.4g.",
                            variables.name(i),
                            variables.name(j),
                            Math.abs(correlation) <= 1 + SINGULAR ? "are duplicates" : "are inconsistent",
                            correlation));
                }
            }
        }
        if (pairs > MOST_PAIRS) {
            sentences.add("There are " + pairs + " such pairs in all.");
        }
    }
}
