package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * The eigenvectors above a threshold, of a problem that changes a little between calls, by filtered subspace iteration.
 * It widens itself with seeded random vectors until some of them stay below the threshold.
 */
public final class Subspace {
    /** The sine of the angle by which the vectors have gone astray, above which one ordinary pass is not enough. */
    private static final double STALE = 0.1;

    /** The logarithm of how much more a filter may stretch one vector than another before they become dependent. */
    private static final double MOST_GROWTH = Math.log(1e7);

    /** Above this degree for an ordinary pass, more vectors cost less. */
    private static final double DEAR = 6;

    /** The lowest eigenvalue may have moved since it was estimated. */
    private static final double MARGIN = 1.1;

    /** A call that has begun may cost this much more than the whole problem. */
    private static final double OVERRUN = 1.3;

    /** A product of fewer multiplications takes under 10 microseconds. */
    private static final int SMALL = 100_000;

    private final int n;
    private final double threshold;
    private final double whole;
    private final Tiles tiles;
    private final Matrix storage;
    private final SplittableRandom random = new SplittableRandom(0);

    /** The Ritz values less the threshold, ascending; the ends of the spectrum are counted from it too. */
    private double[] values = new double[0];

    private double low;
    private double high;
    private double budget;
    private int width;
    private boolean measured;

    /** Each failure doubles the calls that are left to whole decompositions before the next attempt. */
    private int penalty;

    private int pause;

    /** Solving the whole problem instead costs {@code decompositions} decompositions in single precision. */
    public Subspace(int n, double threshold, double decompositions, Tiles tiles, Arena arena) {
        whole = decompositions * Filter.costOfDecomposition(n, tiles.backend());
        this.n = n;
        this.threshold = threshold;
        this.tiles = tiles;
        storage = arena.room(n, n / 2);
    }

    public Matrix vectors() {
        return storage.columns(0, width);
    }

    /** The eigenvalues of {@link #vectors}, ascending. */
    public double[] values() {
        return Vectors.of(width, k -> values[k] + threshold);
    }

    /** Starts from columns that nearly span the wanted eigenvectors. */
    public void seed(double[][] columns) {
        width = 0;
        measured = false;
        if (2 * (columns.length + Filter.GUARDS) <= n) {
            for (double[] column : columns) {
                storage.write(width++, n, column, 0);
            }
            widen(Filter.GUARDS + columns.length / 2);
        }
    }

    /** Keeps the leading pairs of a whole decomposition, or none if following them would cost more than another. */
    public void set(Matrix allVectors, double[] allValues) {
        double[] relative = Vectors.of(n, k -> allValues[k] - threshold);
        low = MARGIN * relative[0];
        width = Filter.cheapest(relative, low, n)
                .filter(best -> best.cost(n) < whole)
                .map(Filter::width)
                .orElse(0);
        values = Arrays.copyOfRange(relative, n - width, n);
        high = relative[n - 1];
        measured = true;
        double[] column = new double[n];
        for (int j = 0; j < width; j++) {
            allVectors.read(n - width + j, n, column, 0);
            storage.write(j, n, column, 0);
        }
    }

    /** Hears that the problem's negative eigenvalues have grown by about this factor. */
    void stretch(double factor) {
        low *= factor;
        Arrays.setAll(values, k -> values[k] < 0 ? factor * values[k] : values[k]);
    }

    /**
     * Moves to a problem's eigenpairs, shrinking their error by at least the exponential of {@code gain}. It works in
     * squares 1 to 3. Returns false, with the vectors spoiled, where a whole decomposition would cost less.
     */
    public boolean follow(Eigenproblem problem, double gain, EigenWorkspace workspace) {
        if (width == 0 || pause-- > 0) {
            return false;
        }
        boolean followed = iterate(problem, gain, workspace);
        pause = followed ? 0 : penalty;
        penalty = followed ? penalty : 2 * penalty + 1;
        return followed;
    }

    private boolean iterate(Eigenproblem problem, double gain, EigenWorkspace workspace) {
        // A random vector has about one part in n of its squared length along a given eigenvector.
        double fresh = Math.max(gain, Math.log(Math.sqrt(n)));
        double owed = gain;
        if (!measured || strayed(problem, workspace) > STALE) {
            owed = measured ? Math.max(gain, 2 * Filter.GAIN) : fresh;
            if (!survey(problem, workspace)) {
                return false;
            }
        }
        budget = OVERRUN * whole;
        while (owed > Filter.GAIN / 4) {
            if (crowded(filter())) {
                if (budget < filter().cost(n, 2)
                        || !widen(Filter.GUARDS + width / 2)
                        || !refine(problem, vectors(), workspace)) {
                    return false;
                }
                owed = Math.max(owed, fresh);
            }
            OptionalDouble gained = pass(problem, owed, workspace);
            if (gained.isEmpty()) {
                return false;
            }
            owed = Math.max(owed - Math.max(0, gained.getAsDouble()), values[Filter.GUARDS / 2] < 0 ? 0 : Filter.GAIN);
        }
        narrow();
        return true;
    }

    /** Estimates the ends of the spectrum and the Ritz values afresh. */
    private boolean survey(Eigenproblem problem, EigenWorkspace workspace) {
        Lanczos ends = Lanczos.of(problem, workspace.square(1), workspace);
        low = MARGIN * (ends.low() - threshold);
        high = ends.high() - threshold;
        return refine(problem, vectors(), workspace);
    }

    /** Filters once, and returns the gain, unless the budget is spent or the spectrum has spread below the filter. */
    private OptionalDouble pass(Eigenproblem problem, double owed, EigenWorkspace workspace) {
        Filter filter = filter();
        double most = Math.floor(MOST_GROWTH / filter.growth(Math.max(high, values[width - 1])));
        double degree = Math.max(1, Math.min(most, Math.ceil(filter.degree(owed) - 0.3)));
        budget -= filter.cost(n, degree);
        boolean done = budget >= 0
                && filter.radius() > 0
                && refine(problem, apply(problem, filter, (int) degree, workspace), workspace)
                && values[0] >= filter.centre();
        return done
                ? OptionalDouble.of(
                        Math.log(Math.cosh(degree * filter.growth(0)) / Math.cosh(degree * filter.growth(values[0]))))
                : OptionalDouble.empty();
    }

    private Filter filter() {
        return new Filter(width, low, Math.max(values[0], 0.9 * low));
    }

    private boolean crowded(Filter filter) {
        return values[Filter.GUARDS / 2] >= 0 || (filter.degree(Filter.GAIN) > DEAR && width < n / 4);
    }

    private boolean widen(int wanted) {
        int end = Math.min(n / 2, width + wanted);
        boolean room = end > width;
        while (width < end) {
            storage.write(width++, n, Vectors.of(n, i -> random.nextDouble() - 0.5), 0);
        }
        return room;
    }

    private void narrow() {
        Filter.cheapest(values, low, n)
                .filter(best -> best.cost(n) < 0.8 * filter().cost(n))
                .ifPresent(best -> {
                    int dropped = width - best.width();
                    for (int j = 0; j < best.width(); j++) {
                        storage.columns(j, j + 1).copyFrom(storage.columns(j + dropped, j + dropped + 1));
                    }
                    values = Arrays.copyOfRange(values, dropped, width);
                    width = best.width();
                });
    }

    /** The filtered vectors, in square 1. */
    private Matrix apply(Eigenproblem problem, Filter filter, int degree, EigenWorkspace workspace) {
        Matrix newer = workspace.square(1).columns(0, width);
        Matrix older = workspace.square(1).columns(width, 2 * width);
        Matrix room = workspace.square(3).columns(0, width);
        newer.copyFrom(vectors());
        for (int d = 0; d < degree; d++) {
            double factor = (d == 0 ? 1 : 2) / filter.radius();
            problem.times(factor, problem.weigh(newer, room), d == 0 ? 0 : -1, older);
            older.addMultiple(-factor * (filter.centre() + threshold), newer);
            Matrix swap = older;
            older = newer;
            newer = swap;
        }
        return newer;
    }

    /** Takes the best eigenpairs within the span of some columns. */
    private boolean refine(Eigenproblem problem, Matrix span, EigenWorkspace workspace) {
        Matrix weighed = problem.weigh(span, workspace.square(3).columns(0, width));
        Matrix image = workspace.square(3).columns(width, 2 * width);
        Matrix h = workspace.square(2).view(0, 0, width, width);
        Matrix g = workspace.square(2).view(0, width, width, width);
        problem.times(1, weighed, 0, image);

        Stripes.forEach(tiles.workers(), 2, (long) n * width * width > SMALL ? 1 : 2, (from, to) -> {
            for (int k = from; k < to; k++) {
                tiles.transposeTimes(1, weighed, k == 0 ? image : span, 0, k == 0 ? h : g);
            }
        });
        Optional<double[]> found = Ritz.solve(tiles.backend(), workspace, h, g, image.rows(0, width));
        if (found.isPresent()) {
            tiles.times(span, g, image);
            vectors().copyFrom(image);
            values = Vectors.of(width, k -> found.get()[k] - threshold);
            measured = true;
        }
        return found.isPresent();
    }

    /**
     * How far the images of a few of the vectors lie from where their eigenvalues put them, beside the spectrum's span.
     */
    private double strayed(Eigenproblem problem, EigenWorkspace workspace) {
        int first = width / 2 - 2;
        Matrix some = storage.columns(first, first + 4);
        Matrix images = workspace.square(1).columns(0, 4);
        problem.times(1, problem.weigh(some, workspace.square(3).columns(0, 4)), 0, images);
        double[] vector = new double[n];
        double[] image = new double[n];
        double squares = 0;
        for (int j = 0; j < 4; j++) {
            some.read(j, n, vector, 0);
            images.read(j, n, image, 0);
            Vectors.addMultiple(-values[first + j] - threshold, vector, image, n);
            squares += Vectors.dot(image, image, n)
                    / Vectors.dot(vector, vector, n)
                    / Math.pow(values[first + j] - low / 2, 2);
        }
        return Math.sqrt(squares / 4);
    }
}
