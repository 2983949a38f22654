package io.gsadmm.model.graphical.internal;

import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Converts between the engine's points and a fit's. A fit's warm start does not depend on the components or the scale:
 * its blocks are X, S and perhaps L, and like the multiplier each holds the packed matrix of every data set in turn.
 */
public final class JointPoints {
    private static final double FIRST_BETA = 0.2;

    private final JointProblem problem;
    private final JointModel model;
    private final int size;

    public JointPoints(JointProblem problem) {
        this.problem = problem;
        model = problem.model;
        size = Packed.size(model.n());
    }

    /** X = S = the best diagonal matrix and L = 0. */
    public WarmStart cold() {
        List<double[]> blocks = new ArrayList<>();
        double[] s = new double[problem.rows];
        double[] multiplier = new double[problem.rows];
        for (Piece piece : problem.pieces) {
            Standardised data = piece.data;
            double[] x = Packed.diagonal(data.n, i -> 1 / (Packed.get(data.c, i, i) + Packed.get(data.w, i, i)));
            blocks.add(x);
            piece.place(x, s);
            piece.place(data.c, multiplier);
        }
        if (model.latent()) {
            problem.pieces.forEach(piece -> blocks.add(new double[piece.data.c.length]));
        }
        blocks.add(s);
        if (model.latent()) {
            multiplier = new double[problem.rows];
        } else {
            JointCertificate.subgradient(problem, s, multiplier, 1e3);
        }
        return WarmStart.of(blocks, multiplier).withBeta(FIRST_BETA);
    }

    public void requireFits(WarmStart given) {
        Require.that(
                given.blockCount() == (model.latent() ? 3 : 2) && given.multiplier().length == model.sets() * size,
                "the warm start is not from %d network%s of %d variables %s hidden factors",
                model.sets(),
                model.sets() == 1 ? "" : "s",
                model.n(),
                model.latent() ? "with" : "without");
    }

    public WarmStart toEngine(WarmStart given) {
        List<double[]> blocks = new ArrayList<>(split(given, 0));
        if (model.latent()) {
            blocks.addAll(split(given, 2));
        }
        List<double[]> sparse = split(given, 1);
        double[] whole = given.multiplier();
        double[] s = new double[problem.rows];
        double[] multiplier = new double[problem.rows];
        for (int p = 0; p < sparse.size(); p++) {
            Piece piece = problem.pieces.get(p);
            piece.place(sparse.get(p), s);
            double[] own = piece.data.overScale(piece.gather(whole, piece.set * size));
            piece.place(model.gamma() == 0 ? piece.data.clip(own) : own, multiplier);
        }
        blocks.add(s);
        return WarmStart.of(blocks, multiplier).withBeta(given.beta().orElse(FIRST_BETA));
    }

    private List<double[]> split(WarmStart given, int block) {
        double[] whole = Require.length("a block of the warm start", given.block(block), model.sets() * size);
        return problem.pieces.stream()
                .map(piece -> piece.data.timesScale(piece.gather(whole, piece.set * size)))
                .toList();
    }

    /** A fit's warm start, from the engine's. Between components X is 0, so the multiplier C - inverse(X) is C. */
    public WarmStart fromEngine(WarmStart point) {
        double[] multiplier = new double[model.sets() * size];
        for (int k = 0; k < model.sets(); k++) {
            double[][] c = model.covariances().get(k);
            double[] packed =
                    Packed.of(model.n(), (i, j) -> i == j ? -model.weights().at(i, i) : c[j][i]);
            System.arraycopy(packed, 0, multiplier, k * size, size);
        }
        double[] rows = point.multiplier();
        for (Piece piece : problem.pieces) {
            piece.scatter(piece.data.timesScale(piece.slice(rows)), multiplier, piece.set * size);
        }
        List<double[]> blocks = new ArrayList<>(List.of(join(point::block), sparse(point)));
        if (model.latent()) {
            blocks.add(join(p -> point.block(problem.lowRankBlock(p))));
        }
        return WarmStart.of(blocks, multiplier).withBeta(point.beta().orElse(FIRST_BETA));
    }

    /** The packed S of every data set in turn, in the user's units. */
    public double[] sparse(WarmStart point) {
        double[] s = point.block(problem.sparseBlock());
        return join(p -> problem.pieces.get(p).slice(s));
    }

    private double[] join(IntFunction<double[]> ofPiece) {
        double[] whole = new double[model.sets() * size];
        for (int k = 0; k < model.sets(); k++) {
            for (int i : problem.isolated) {
                whole[k * size + Packed.index(i, i)] = 1 / model.fittedVariance(k, i);
            }
        }
        for (int p = 0; p < problem.pieces.size(); p++) {
            Piece piece = problem.pieces.get(p);
            piece.scatter(piece.data.overScale(ofPiece.apply(p)), whole, piece.set * size);
        }
        return whole;
    }
}
