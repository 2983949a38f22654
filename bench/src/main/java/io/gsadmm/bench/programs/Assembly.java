package io.gsadmm.bench.programs;

import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.model.qp.internal.ProgramData;
import java.util.ArrayList;
import java.util.List;

/** Puts a program together, column by column and row by row. */
final class Assembly {
    final Triplets a = new Triplets();
    private final Triplets p = new Triplets();
    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();

    /** A variable that costs {@code cost x + square x^2}. Returns its number. */
    int column(double cost, double square, double lower, double upper) {
        if (square != 0) {
            p.add(columns.size(), columns.size(), 2 * square);
        }
        columns.add(new double[] {cost, lower, upper});
        return columns.size() - 1;
    }

    int row(double lower, double upper) {
        rows.add(new double[] {lower, upper});
        return rows.size() - 1;
    }

    ProgramData data() {
        return new ProgramData(
                false,
                p,
                field(columns, 0),
                0,
                a,
                field(rows, 0),
                field(rows, 1),
                field(columns, 1),
                field(columns, 2));
    }

    private static double[] field(List<double[]> lines, int index) {
        return lines.stream().mapToDouble(line -> line[index]).toArray();
    }
}
