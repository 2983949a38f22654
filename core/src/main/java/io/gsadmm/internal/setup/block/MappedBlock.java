package io.gsadmm.internal.setup.block;

import io.gsadmm.linear.LinearMap;

/** What the blocks have in common that keep their variables apart from their image. */
abstract class MappedBlock<M extends LinearMap> implements BlockSolver {
    final M map;

    /** The same map, perhaps with products that threads share. */
    final LinearMap products;

    final RowSet rows;
    private final double[] units;

    /** {@code squares} are the squared lengths of the map's columns. */
    MappedBlock(M map, LinearMap products, RowSet rows, double[] squares) {
        this.map = map;
        this.products = products;
        this.rows = rows;
        units = new double[squares.length];
        measure(squares);
    }

    final void measure(double[] squares) {
        for (int j = 0; j < units.length; j++) {
            units[j] = squares[j] > 0 ? Math.sqrt(squares[j]) : 1;
        }
    }

    @Override
    public final RowSet rows() {
        return rows;
    }

    @Override
    public LinearMap map() {
        return products;
    }

    @Override
    public final double unit(int variable) {
        return units[variable];
    }
}
