package io.gsadmm.model.graphical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.function.Executable;

/** Arithmetic that shares no code with the models, and assertions. */
final class Matrices {
    private Matrices() {}

    static RealMatrix precision(GraphicalFit fit) {
        return MatrixUtils.createRealMatrix(fit.sparse()).subtract(MatrixUtils.createRealMatrix(fit.lowRank()));
    }

    /** Throws unless x is positive definite. */
    static double deviance(RealMatrix x, double[][] c) {
        return x.multiply(MatrixUtils.createRealMatrix(c)).getTrace()
                - Math.log(new CholeskyDecomposition(x, 0, 0).getDeterminant());
    }

    static double l1(double[][] a) {
        return Arrays.stream(a).flatMapToDouble(Arrays::stream).map(Math::abs).sum();
    }

    static double[][] times(double factor, double[][] a) {
        return MatrixUtils.createRealMatrix(a).scalarMultiply(factor).getData();
    }

    static List<String> pairs(GraphicalFit fit) {
        return fit.edges().stream()
                .map(edge -> edge.first() + "-" + edge.second())
                .sorted()
                .toList();
    }

    static void assertClose(double[][] expected, double[][] actual, double tolerance) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertArrayEquals(expected[i], actual[i], tolerance, "row " + i);
        }
    }

    static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), message + " lacks " + part);
        }
    }

    static void assertRefused(Executable call, String... parts) {
        assertMentions(
                String.valueOf(
                        assertThrows(IllegalArgumentException.class, call).getMessage()),
                parts);
    }
}
