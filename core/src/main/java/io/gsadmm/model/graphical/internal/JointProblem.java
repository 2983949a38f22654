package io.gsadmm.model.graphical.internal;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.List;

/**
 * A joint model as the constraint X - S + L = 0. The x-group is the X of every piece and then the L of every piece, so
 * all the decompositions run at once; the y-group is one block with all of S. A variable alone in its component has a
 * closed form, and is in no piece.
 */
public final class JointProblem {
    /** Vectors with an entry for each row that a solve holds, with and without hidden factors. */
    private static final int LATENT_VECTORS = 64;

    private static final int PLAIN_VECTORS = 44;
    /** Packed matrices of all the variables that the data, a warm start and the result hold for each data set. */
    private static final int WHOLE_MATRICES = 8;

    public final JointModel model;
    public final List<Piece> pieces = new ArrayList<>();
    public final List<Integer> isolated = new ArrayList<>();
    public final int rows;
    public final ConvexFunction penalty;

    private final Settings settings;

    public JointProblem(JointModel model, Settings settings, Workers workers) {
        this.model = model;
        this.settings = settings;
        List<int[]> components = new ArrayList<>();
        for (int[] members : Components.of(model)) {
            if (members.length > 1 || model.latent()) {
                components.add(members);
            } else {
                isolated.add(members[0]);
            }
        }
        requireRoom(components);
        List<double[]> scales = components.stream()
                .map(members -> settings.scaling()
                        ? Piece.commonScales(model, members, workers)
                        : Vectors.of(members.length, i -> 1))
                .toList();
        int row = 0;
        for (int k = 0; k < model.sets(); k++) {
            for (int m = 0; m < components.size(); m++) {
                int[] members = components.get(m);
                pieces.add(new Piece(model, k, members, row, scales.get(m), workers));
                row += Packed.size(members.length);
            }
        }
        rows = row;
        penalty = penalty(pieces.subList(0, components.size()), workers);
    }

    /** The bytes that a solve needs, if its pieces have this many rows in all. */
    public static double bytes(int n, int sets, double rows, boolean latent) {
        return Double.BYTES * (rows * (latent ? LATENT_VECTORS : PLAIN_VECTORS) + WHOLE_MATRICES * sets * triangle(n));
    }

    public static double triangle(int n) {
        return n * (n + 1.0) / 2;
    }

    private void requireRoom(List<int[]> components) {
        double entries = components.stream()
                .mapToDouble(members -> triangle(members.length))
                .sum();
        int largest =
                components.stream().mapToInt(members -> members.length).max().orElse(1);
        String what = (model.sets() == 1 ? "a network" : "a set of " + model.sets() + " networks") + " of " + model.n()
                + " variables, " + largest + " of them in one connected component,";
        Require.memory(what, bytes(model.n(), model.sets(), entries * model.sets(), model.latent()));
        Require.that(
                model.sets() * triangle(model.n()) < Integer.MAX_VALUE - 8, "%s has more entries than an array", what);
    }

    private ConvexFunction penalty(List<Piece> firstSet, Workers workers) {
        double[] w = new double[rows / model.sets()];
        firstSet.forEach(piece -> piece.place(piece.data.w, w));
        if (model.sets() == 1 && model.gamma() == 0) {
            return new EntryPenalty(w);
        }
        double[] g = new double[w.length];
        for (Piece piece : firstSet) {
            piece.place(piece.data.overScale(Packed.of(piece.data.n, (i, j) -> i == j ? 0 : model.gamma())), g);
        }
        return new CoupledPenalty(w, g, model, workers);
    }

    public Problem problem() {
        Problem.Builder builder = Problem.builder(rows);
        for (Piece piece : pieces) {
            builder.x(block("X", piece, GraphicalBlocks.precision(piece.data, settings)));
        }
        for (Piece piece : model.latent() ? pieces : List.<Piece>of()) {
            builder.x(block("L", piece, GraphicalBlocks.lowRank(piece.data, settings)));
        }
        return builder.y(Block.of(penalty, LinearMap.identity(rows).negate()).named("S"))
                .build();
    }

    private static Block block(String name, Piece piece, ConvexFunction function) {
        return Block.of(function, LinearMap.identity(piece.data.c.length))
                .atRow(piece.firstRow)
                .named(name + " of data set " + (piece.set + 1) + " from row " + piece.firstRow);
    }

    /** The position among the blocks of a piece's L. Its X is at the piece's own position. */
    public int lowRankBlock(int piece) {
        return pieces.size() + piece;
    }

    public int sparseBlock() {
        return pieces.size() * (model.latent() ? 2 : 1);
    }

    /** The model's objective minus this problem's. */
    public double objectiveShift() {
        double shift = pieces.stream()
                .mapToDouble(piece -> piece.data.objectiveShift())
                .sum();
        for (int k = 0; k < model.sets(); k++) {
            for (int i : isolated) {
                shift += 1 + Math.log(model.fittedVariance(k, i));
            }
        }
        return shift;
    }
}
