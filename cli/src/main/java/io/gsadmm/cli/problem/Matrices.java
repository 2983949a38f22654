package io.gsadmm.cli.problem;

import io.gsadmm.linear.LinearMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The types of matrix. Each is read for a known number of columns. */
final class Matrices {
    private static final Map<String, Type<LinearMap>> TYPES = Map.of(
            "dense", type(Matrices::dense, "values"),
            "sparse", type(Matrices::sparse, "rows", "cols", "row", "col", "value"),
            "diagonal",
                    type(
                            (node, n) -> LinearMap.diagonal(
                                    node.get("values").withLength(n, "column").numbers()),
                            "values"),
            "identity", type((node, n) -> LinearMap.identity(n)),
            "stacked_identity",
                    type(
                            (node, n) -> LinearMap.stackedIdentity(
                                    n, node.get("copies").count()),
                            "copies"));

    private Matrices() {}

    private static Type<LinearMap> type(BiFunction<Node, Integer, LinearMap> reader, String... keys) {
        return new Type<>(reader, keys).and("scale", "offset");
    }

    /** A block's map; the caller places it at its offset. */
    static LinearMap map(Node node, int columns) {
        LinearMap map = Type.read(TYPES, node, columns);
        double scale = node.get("scale").numberOr(1);
        return scale == 1 ? map : node.blame(() -> map.times(scale));
    }

    /** A matrix inside a function. */
    static LinearMap parameter(Node node, int columns) {
        if (!node.get("offset").absent()) {
            node.get("offset").integer(0, 0);
        }
        return map(node, columns);
    }

    /** A matrix inside a function that takes it as an array. */
    static double[][] array(Node node, int rows, int columns) {
        LinearMap map = parameter(node, columns);
        if (map.rows() != rows) {
            throw node.mistake("must have %d rows, but has %d", rows, map.rows());
        }
        node.requireMemory("a dense " + rows + " x " + columns + " matrix", 3.0 * rows * columns);
        double[][] values = new double[rows][columns];
        map.visitEntries((i, j, value) -> values[i][j] = value);
        return values;
    }

    private static LinearMap dense(Node node, int columns) {
        return LinearMap.dense(node.get("values").nonEmpty().elements().stream()
                .map(row -> row.withLength(columns, "column").numbers())
                .toArray(double[][]::new));
    }

    private static LinearMap sparse(Node node, int columns) {
        int rows = node.get("rows").count();
        node.get("cols").integer(columns, columns);
        double[] values = node.get("value").numbers();
        return LinearMap.sparse(
                rows,
                columns,
                node.get("row").withLength(values.length, "value").indices(rows),
                node.get("col").withLength(values.length, "value").indices(columns),
                values);
    }
}
