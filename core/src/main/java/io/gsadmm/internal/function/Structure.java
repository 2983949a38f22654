package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.linear.LinearMap;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A function as a quadratic program states it: {@code sum pieces_j(x_j) + x'Px / 2}, subject to rows of its own.
 *
 * @param pieces each variable's own term; it has one piece where there is a P
 * @param coupling P, unless it is diagonal and so among the pieces
 * @param rows the function is infinite unless these hold
 */
public record Structure(IntFunction<Pieces> pieces, Optional<Curvature> coupling, Optional<OwnRows> rows) {
    /** {@code lower <= matrix x <= upper}. The arrays are not to be changed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    public record OwnRows(LinearMap matrix, double[] lower, double[] upper) {
        static OwnRows sum(int size, double total) {
            double[] bound = {total};
            return new OwnRows(LinearMap.dense(new double[][] {Vectors.of(size, j -> 1)}), bound, bound);
        }

        OwnRows shifted(double[] offset) {
            double[] image = new double[lower.length];
            matrix.apply(offset, image);
            return new OwnRows(
                    matrix,
                    Vectors.of(image.length, i -> lower[i] + image[i]),
                    Vectors.of(image.length, i -> upper[i] + image[i]));
        }
    }

    static Structure separable(IntFunction<Pieces> pieces) {
        return new Structure(pieces, Optional.empty(), Optional.empty());
    }

    /** Recognises a function of the catalogue, also inside wrappers. */
    public static Optional<Structure> of(ConvexFunction f, int size) {
        if (f instanceof Wrapped<?> outer) {
            return of(outer.inner, size).map(inner -> inner.wrapped(outer, size));
        }
        if (f instanceof Restricted outer) {
            return of(outer.inner, size).map(inner -> inner.within(outer.box));
        }
        return f instanceof Structured known ? Optional.of(known.structure(size)) : Optional.empty();
    }

    /** Whether the pieces are all there is. */
    public boolean separable() {
        return coupling.isEmpty() && rows.isEmpty();
    }

    Structure within(Box box) {
        return new Structure(j -> pieces.apply(j).within(box.lower(j), box.upper(j)), coupling, rows);
    }

    Structure subjectTo(OwnRows own) {
        return new Structure(pieces, coupling, Optional.of(own));
    }

    private Structure wrapped(Wrapped<?> outer, int size) {
        double[] offset = Vectors.of(size, outer.offset::at);
        double[] curved = new double[size];
        coupling.ifPresent(p -> p.apply(offset, curved));
        return new Structure(
                j -> pieces.apply(j).wrapped(outer.factor, offset[j], outer.q.at(j) - outer.factor * curved[j]),
                coupling.map(p -> outer.factor == 1 ? p : p.times(outer.factor)),
                rows.map(own -> own.shifted(offset)));
    }
}
