package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import java.util.Optional;

/** Knows the functions that read their vector as a matrix of one shape. */
public final class MatrixFunction {
    private MatrixFunction() {}

    /** The shape that a function takes, if a matrix of its size with this many rows is not of it. */
    public static Optional<String> misfit(ConvexFunction function, int rows) {
        if (function instanceof Wrapped<?> outer) {
            return misfit(outer.inner, rows);
        }
        if (function instanceof NuclearNorm norm && norm.rows != rows) {
            return Optional.of("a matrix of " + norm.rows + " rows");
        }
        return function instanceof SpectralFunction
                ? Optional.of("a symmetric matrix, packed in a vector")
                : Optional.empty();
    }
}
