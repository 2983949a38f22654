package io.gsadmm.internal.finish;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.function.Pieces;
import io.gsadmm.internal.function.Structure;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A problem of piecewise linear or quadratic blocks as one {@link Program}. A variable becomes the sum of one column
 * for each of its pieces. The problem's rows come first; least squares and a function's own rows add theirs.
 */
final class Flattening {
    private final List<Structure> structures;
    /** For each block, its variables' pieces, and the first column of each. */
    private final Pieces[][] pieces;

    private final int[][] firstColumns;
    private final Triplets a = new Triplets();
    private final Triplets p = new Triplets();
    private final List<Extra> extras = new ArrayList<>();
    private int rows;
    private int columns;
    private boolean listed = true;

    /** The columns that stand for the values of further rows. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Extra(int firstColumn, double[] lower, double[] upper, double curvature) {}

    private Flattening(Problem problem, List<Structure> structures) {
        this.structures = structures;
        rows = problem.rows();
        pieces = new Pieces[structures.size()][];
        firstColumns = new int[structures.size()][];
        for (int k = 0; k < structures.size(); k++) {
            Block block = problem.blocks().get(k);
            pieces[k] = new Pieces[block.size()];
            firstColumns[k] = new int[block.size()];
            for (int j = 0; j < block.size(); j++) {
                pieces[k][j] = structures.get(k).pieces().apply(j);
                firstColumns[k][j] = columns;
                columns += pieces[k][j].count();
            }
            place(block.map(), block.firstRow(), k);
            addOwnParts(k);
        }
    }

    /** Each block's structure, unless a function has none. */
    static Optional<List<Structure>> structures(Problem problem) {
        List<Structure> structures = new ArrayList<>();
        for (Block block : problem.blocks()) {
            Optional<Structure> structure = block.function().flatMap(f -> Structure.of(f, block.size()));
            if (structure.isEmpty()) {
                return Optional.empty();
            }
            structures.add(structure.get());
        }
        return Optional.of(structures);
    }

    /** Empty if a map is matrix-free. */
    static Optional<Flattening> of(Problem problem, List<Structure> structures) {
        return Optional.of(new Flattening(problem, structures)).filter(flat -> flat.listed);
    }

    private void place(LinearMap map, int firstRow, int block) {
        Pieces[] own = pieces[block];
        int[] first = firstColumns[block];
        listed &= map.visitEntries((i, j, value) -> {
            for (int piece = 0; piece < own[j].count() && value != 0; piece++) {
                a.add(firstRow + i, first[j] + piece, value);
            }
        });
    }

    private void addOwnParts(int block) {
        Structure structure = structures.get(block);
        structure.rows().ifPresent(own -> addRows(own.matrix(), block, own.lower(), own.upper(), 0));
        Curvature coupling = structure.coupling().orElse(null);
        if (coupling instanceof Curvature.Gram gram) {
            int count = gram.root().rows();
            double[] lower = Vectors.of(count, i -> Double.NEGATIVE_INFINITY);
            addRows(gram.root(), block, lower, Vectors.of(count, i -> Double.POSITIVE_INFINITY), 1);
        } else if (coupling instanceof Curvature.Explicit explicit) {
            int[] first = firstColumns[block];
            listed &= explicit.matrix().visitEntries((i, j, value) -> {
                if (i > j) {
                    p.add(first[i], first[j], value);
                }
            });
        }
    }

    private void addRows(LinearMap matrix, int block, double[] lower, double[] upper, double curvature) {
        place(matrix, rows, block);
        extras.add(new Extra(columns, lower, upper, curvature));
        for (int i = 0; i < lower.length; i++) {
            a.add(rows++, columns++, -1);
        }
    }

    Program program(double[] c) {
        Program program = new Program(rows, columns, a, p);
        System.arraycopy(c, 0, program.b, 0, c.length);
        for (int k = 0; k < pieces.length; k++) {
            double[] diagonal = structures
                    .get(k)
                    .coupling()
                    .filter(coupling -> !(coupling instanceof Curvature.Gram))
                    .map(Curvature::diagonal)
                    .orElse(new double[0]);
            for (int j = 0; j < pieces[k].length; j++) {
                describe(pieces[k][j], firstColumns[k][j], program);
                program.h[firstColumns[k][j]] += diagonal.length == 0 ? 0 : diagonal[j];
            }
        }
        for (Extra extra : extras) {
            int count = extra.lower.length;
            System.arraycopy(extra.lower, 0, program.lower, extra.firstColumn, count);
            System.arraycopy(extra.upper, 0, program.upper, extra.firstColumn, count);
            Arrays.fill(program.h, extra.firstColumn, extra.firstColumn + count, extra.curvature);
        }
        return program;
    }

    /** The first column is the variable up to its first kink, and each later one how far it goes past a kink. */
    private static void describe(Pieces f, int first, Program program) {
        for (int piece = 0; piece < f.count(); piece++) {
            double origin = piece == 0 ? 0 : f.knot(piece);
            program.lower[first + piece] = f.knot(piece) - origin;
            program.upper[first + piece] = f.knot(piece + 1) - origin;
            program.h[first + piece] = f.curvature(piece);
            program.q[first + piece] = f.slope(piece) + f.curvature(piece) * origin;
        }
    }

    /** A block's part of a point or a direction of the program. */
    double[] block(int block, double[] x) {
        double[] sums = new double[pieces[block].length];
        for (int j = 0; j < sums.length; j++) {
            for (int piece = 0; piece < pieces[block][j].count(); piece++) {
                sums[j] += x[firstColumns[block][j] + piece];
            }
        }
        return sums;
    }

    /** The program's point for these blocks. */
    double[] point(List<double[]> blocks, Program program) {
        double[] x = new double[columns];
        for (int k = 0; k < pieces.length; k++) {
            for (int j = 0; j < pieces[k].length; j++) {
                for (int piece = 0; piece < pieces[k][j].count(); piece++) {
                    int at = firstColumns[k][j] + piece;
                    x[at] = program.clip(at, blocks.get(k)[j] - (piece == 0 ? 0 : pieces[k][j].knot(piece)));
                }
            }
        }
        double[] values = new double[rows];
        a.addProduct(1, x, values);
        int row = rows - extras.stream().mapToInt(extra -> extra.lower.length).sum();
        for (Extra extra : extras) {
            for (int i = 0; i < extra.lower.length; i++) {
                x[extra.firstColumn + i] = program.clip(extra.firstColumn + i, values[row++]);
            }
        }
        return x;
    }

    Pieces[] pieces(int block) {
        return pieces[block];
    }

    boolean separable(int block) {
        return structures.get(block).separable();
    }
}
