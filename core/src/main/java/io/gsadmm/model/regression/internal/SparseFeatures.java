package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.stream.IntStream;

/** Features of which only the entries that are not zero are stored. */
public final class SparseFeatures implements Features {
    /**
     * Subtracting a mean of more standard deviations from the products would lose digits, so it is subtracted from the
     * entries. Such a column has few zeros.
     */
    private static final double FAR_MEAN = 4;

    private final CompressedRows matrix;

    private SparseFeatures(CompressedRows matrix) {
        this.matrix = matrix;
    }

    /** Copies the entries of a map. One that does not list them is applied to each unit vector. */
    public static SparseFeatures of(LinearMap map) {
        Require.that(map.rows() > 0 && map.columns() > 0, "features is empty");
        return new SparseFeatures(CompressedRows.of(map.rows(), map.columns(), visitor -> {
            LinearMap.EntryVisitor checked = (i, j, value) -> {
                if (!Double.isFinite(value)) {
                    throw Require.refusal("features[%d][%d] must be finite, but is %s", i, j, value);
                }
                if (value != 0) {
                    visitor.entry(i, j, value);
                }
            };
            if (!map.visitEntries(checked)) {
                probe(map, checked);
            }
        }));
    }

    private static void probe(LinearMap map, LinearMap.EntryVisitor visitor) {
        double[] column = new double[map.rows()];
        double[] unit = new double[map.columns()];
        for (int j = 0; j < unit.length; j++) {
            unit[j] = 1;
            map.apply(unit, column);
            unit[j] = 0;
            for (int i = 0; i < column.length; i++) {
                visitor.entry(i, j, column[i]);
            }
        }
    }

    @Override
    public int columns() {
        return matrix.columns();
    }

    @Override
    public long entries() {
        return matrix.value().length;
    }

    @Override
    public Features rows(int[] rows) {
        return new SparseFeatures(CompressedRows.of(rows.length, columns(), visitor -> {
            for (int i = 0; i < rows.length; i++) {
                for (int k = matrix.start()[rows[i]]; k < matrix.start()[rows[i] + 1]; k++) {
                    visitor.entry(i, matrix.column()[k], matrix.value()[k]);
                }
            }
        }));
    }

    @Override
    public double dot(int row, double[] coefficients) {
        return matrix.dot(row, coefficients);
    }

    @Override
    public Moments moments(double[] response, double[] weights) {
        return Moments.of(matrix, response, weights);
    }

    @Override
    public StandardRows standardise(Standardisation units) {
        // A row of zeros, standardised, is what each row gains by the centring; a logistic one ends in 1.
        double[] offsets = units.row(new double[columns()]);
        int[] far = IntStream.range(0, columns())
                .filter(j -> Math.abs(offsets[j]) > FAR_MEAN)
                .toArray();
        double[] row = new double[columns()];
        CompressedRows scaled = CompressedRows.of(matrix.rows(), offsets.length, visitor -> {
            matrix.visit((i, j, value) -> {
                if (Math.abs(offsets[j]) <= FAR_MEAN) {
                    visitor.entry(i, j, value * units.factor(j));
                }
            });
            for (int i = 0; i < matrix.rows() && far.length > 0; i++) {
                matrix.addRow(i, 1, row);
                for (int j : far) {
                    visitor.entry(i, j, units.feature(j, row[j]));
                }
                matrix.addRow(i, -1, row);
            }
        });
        for (int j : far) {
            offsets[j] = 0;
        }
        return new StandardSparse(scaled, offsets);
    }
}
