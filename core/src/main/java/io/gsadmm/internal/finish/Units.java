package io.gsadmm.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.GeometricScaling;
import io.gsadmm.internal.algebra.sparse.Triplets;

/** Rescales a program in place, so that its entries, a typical variable and a typical cost are all near 1. */
final class Units {
    private static final int SWEEPS = 3;

    private final Program program;
    /** A variable is its scaled value times this. All factors are powers of two, so that no digit is lost. */
    private final double[] columns;

    private final double[] rows;
    private double objective = 1;

    /** x is a rough solution, which shows what is typical. */
    Units(Program program, double[] x) {
        this.program = program;
        columns = Vectors.of(program.columns(), j -> 1);
        rows = Vectors.of(program.rows(), i -> 1);
        scaleGeometrically();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            equilibrate();
        }
        double amount = typical(scaledPoint(x), program.b);
        scale(Vectors.of(rows.length, i -> 1 / amount), Vectors.of(columns.length, j -> amount));
        double[] gradient = new double[columns.length];
        program.gradient(scaledPoint(x), gradient);
        objective = 1 / typical(gradient, program.q);
        double[] ones = Vectors.of(columns.length, j -> 1);
        program.p.scale(Vectors.of(columns.length, j -> objective), ones);
        for (int j = 0; j < columns.length; j++) {
            program.q[j] *= objective;
            program.h[j] *= objective;
        }
    }

    private static double typical(double[] one, double[] other) {
        double size = Math.max(rootMeanSquare(one), rootMeanSquare(other));
        return size > 0 && Double.isFinite(size) ? powerOfTwo(size) : 1;
    }

    private static double rootMeanSquare(double[] values) {
        return Vectors.norm(values) / Math.sqrt(Math.max(1, values.length));
    }

    private void scaleGeometrically() {
        GeometricScaling scaling = new GeometricScaling(rows.length, columns.length);
        program.a.visit(scaling::entry);
        for (int i = 0; i < rows.length; i++) {
            scaling.rightHandSide(i, program.b[i]);
        }
        for (int j = 0; j < columns.length; j++) {
            scaling.bound(
                    j,
                    program.lower[j] == 0 || Double.isInfinite(program.lower[j]) ? program.upper[j] : program.lower[j]);
            scaling.cost(j, program.q[j]);
            scaling.curvature(j, program.h[j]);
        }
        scaling.solve();
        scale(Vectors.of(rows.length, scaling::rowFactor), Vectors.of(columns.length, scaling::columnFactor));
    }

    /** One of Ruiz's sweeps towards a largest entry of 1 in each row and column. */
    private void equilibrate() {
        double[] rowSizes = new double[rows.length];
        double[] columnSizes = new double[columns.length];
        Triplets a = program.a;
        for (int k = 0; k < a.count(); k++) {
            rowSizes[a.row(k)] = Math.max(rowSizes[a.row(k)], Math.abs(a.value(k)));
            columnSizes[a.column(k)] = Math.max(columnSizes[a.column(k)], Math.abs(a.value(k)));
        }
        scale(
                Vectors.of(rows.length, i -> rowSizes[i] > 0 ? 1 / Math.sqrt(rowSizes[i]) : 1),
                Vectors.of(columns.length, j -> columnSizes[j] > 0 ? 1 / Math.sqrt(columnSizes[j]) : 1));
    }

    private void scale(double[] rowFactors, double[] columnFactors) {
        for (int i = 0; i < rows.length; i++) {
            rowFactors[i] = powerOfTwo(rowFactors[i]);
            rows[i] *= rowFactors[i];
            program.b[i] *= rowFactors[i];
        }
        for (int j = 0; j < columns.length; j++) {
            double factor = powerOfTwo(columnFactors[j]);
            columnFactors[j] = factor;
            columns[j] *= factor;
            program.q[j] *= factor;
            program.h[j] *= factor * factor;
            program.lower[j] /= factor;
            program.upper[j] /= factor;
        }
        program.a.scale(rowFactors, columnFactors);
        program.p.scale(columnFactors, columnFactors);
    }

    private static double powerOfTwo(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(Math.sqrt(2) * value) >>> 52) << 52);
    }

    double[] scaledPoint(double[] x) {
        return Vectors.of(x.length, j -> x[j] / columns[j]);
    }

    double[] scaledMultiplier(double[] y) {
        return Vectors.of(y.length, i -> y[i] / rows[i] * objective);
    }

    double[] point(double[] scaled) {
        return Vectors.of(scaled.length, j -> scaled[j] * columns[j]);
    }

    double[] multiplier(double[] scaled) {
        return Vectors.of(scaled.length, i -> scaled[i] * rows[i] / objective);
    }
}
