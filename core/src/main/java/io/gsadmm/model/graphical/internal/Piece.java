package io.gsadmm.model.graphical.internal;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.Arrays;

/** One component of one data set: a matrix of its own, on a range of the constraint's rows. */
public final class Piece {
    public final int set;
    public final int firstRow;
    public final Standardised data;

    private final int[] members;

    Piece(JointModel model, int set, int[] members, int firstRow, double[] scales, Workers workers) {
        this.set = set;
        this.members = members;
        this.firstRow = firstRow;
        data = new Standardised(submatrix(model, set, members), weights(model, members), model.mu(), scales, workers);
    }

    /** The coupling compares entries across the data sets, so they share the geometric mean of their scales. */
    static double[] commonScales(JointModel model, int[] members, Workers workers) {
        double[] common = Vectors.of(members.length, i -> 1);
        for (int k = 0; k < model.sets(); k++) {
            double[] own = Scales.of(submatrix(model, k, members), weights(model, members), workers);
            Arrays.setAll(common, i -> common[i] * Math.pow(own[i], 1.0 / model.sets()));
        }
        return common;
    }

    private static Packed.Entries weights(JointModel model, int[] members) {
        return (i, j) -> model.weights().at(members[i], members[j]);
    }

    private static double[][] submatrix(JointModel model, int set, int[] members) {
        double[][] whole = model.covariances().get(set);
        if (members.length == whole.length) {
            return whole;
        }
        double[][] part = new double[members.length][members.length];
        for (int i = 0; i < members.length; i++) {
            double[] row = whole[members[i]];
            Arrays.setAll(part[i], j -> row[members[j]]);
        }
        return part;
    }

    /** A copy of this piece's rows of a vector with an entry for each row. */
    public double[] slice(double[] rows) {
        return Arrays.copyOfRange(rows, firstRow, firstRow + data.c.length);
    }

    /** Sets this piece's rows. */
    public void place(double[] packed, double[] rows) {
        System.arraycopy(packed, 0, rows, firstRow, packed.length);
    }

    /** This piece of the matrix of all the variables that is packed from {@code offset} on. */
    public double[] gather(double[] whole, int offset) {
        double[] packed = new double[data.c.length];
        for (int j = 0; j < members.length; j++) {
            int from = offset + Packed.index(0, members[j]);
            int to = Packed.index(0, j);
            for (int i = 0; i <= j; i++) {
                packed[to + i] = whole[from + members[i]];
            }
        }
        return packed;
    }

    /** The inverse of {@link #gather}. */
    public void scatter(double[] packed, double[] whole, int offset) {
        for (int j = 0; j < members.length; j++) {
            int from = Packed.index(0, j);
            int to = offset + Packed.index(0, members[j]);
            for (int i = 0; i <= j; i++) {
                whole[to + members[i]] = packed[from + i];
            }
        }
    }
}
