package io.gsadmm.model.graphical.internal;

import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.internal.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Bounds on the optimum of a joint model. The upper one is the objective at (S - L, S, L). The penalty on S is the
 * support function of a symmetric set; every Z in it with {@code Z_k <= diag(mu)} gives the lower one, the sum of n +
 * logdet(C_k - Z_k).
 */
public final class JointCertificate {
    /** A ray is flat if its slope is below this times its trace: no dual point is positive definite beyond rounding. */
    private static final double FLAT = 1e-12;

    private static final double SNAP = 1;

    private final JointProblem problem;
    private final SolveContext context;
    private final List<Piece> pieces;

    public JointCertificate(JointProblem problem, SolveContext context) {
        this.problem = problem;
        this.context = context;
        pieces = problem.pieces;
    }

    /** Overwrites the multiplier with the dual point, and the blocks that it is given with anything. */
    public Bounds bounds(IntFunction<double[]> block, double[] multiplier) {
        double[] s = block.apply(problem.sparseBlock());
        double[][] x = new double[pieces.size()][];
        double linear = problem.penalty.value(s);
        double trace = 0;
        int order = 0;
        for (int p = 0; p < x.length; p++) {
            Standardised data = pieces.get(p).data;
            x[p] = pieces.get(p).slice(s);
            if (problem.model.latent()) {
                double[] l = block.apply(problem.lowRankBlock(p));
                Vectors.addMultiple(-1, l, x[p], l.length);
                linear += Vectors.dot(data.mu, diagonal(l, data.n), data.n);
            }
            linear += Vectors.dot(data.c, x[p], data.c.length);
            trace += Vectors.sum(diagonal(x[p], data.n));
            order += data.n;
        }
        double[] z = subgradient(problem, s, multiplier, SNAP);
        double shrinkage = problem.model.latent() ? 1 / largestOverMu(z) : 1;
        double[] primal = new double[x.length];
        double[] dual = new double[x.length];
        context.forEach(2 * x.length, task -> {
            int p = task / 2;
            Piece piece = pieces.get(p);
            if (task % 2 == 0) {
                primal[p] = measure(piece, space -> space.logDeterminant(x[p], 0, x[p]));
            } else {
                dual[p] = measure(piece, space -> space.logDeterminant(piece.data.c, -shrinkage, piece.slice(z)));
            }
        });
        double upper = linear - Vectors.sum(primal);
        return new Bounds(upper, order + Vectors.sum(dual), linear <= FLAT * trace && Double.isFinite(upper));
    }

    /**
     * Moves the multiplier, in place, into the penalty's dual set, and towards the face that S picks out. On that face
     * the gap is of second order in the error. By Moreau's identity, v - prox(v) is the projection on the set.
     */
    static double[] subgradient(JointProblem problem, double[] s, double[] z, double pull) {
        double[] outside = new double[z.length];
        Vectors.addMultiple(-pull, s, z, z.length);
        for (int pass = 0; pass < 2; pass++) {
            // The second pass removes what rounding left outside the set when S is large.
            problem.penalty.prox(z, 1, outside);
            Vectors.addMultiple(-1, outside, z, z.length);
        }
        return z;
    }

    /** The least t of at least 1 with every Z_k at most t diag(mu). */
    private double largestOverMu(double[] z) {
        double[] largest = new double[pieces.size()];
        context.forEach(largest.length, p -> {
            Piece piece = pieces.get(p);
            double[] whiten =
                    Arrays.stream(piece.data.mu).map(mu -> 1 / Math.sqrt(mu)).toArray();
            double[] white = Packed.congruence(piece.slice(z), whiten);
            largest[p] = measure(piece, space -> space.eigenvalues(white, 0, white)[piece.data.n - 1]);
        });
        return Arrays.stream(largest).reduce(1, Math::max);
    }

    private double measure(Piece piece, Function<EigenWorkspace, Double> measurement) {
        return EigenWorkspace.borrow(context, piece.data.n, measurement);
    }

    private static double[] diagonal(double[] packed, int n) {
        double[] diagonal = new double[n];
        Arrays.setAll(diagonal, i -> Packed.get(packed, i, i));
        return diagonal;
    }
}
