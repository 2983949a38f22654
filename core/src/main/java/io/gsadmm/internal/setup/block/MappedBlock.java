package io.gsadmm.internal.setup.block;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;

/** What the blocks have in common that keep their variables apart from their image. */
abstract class MappedBlock implements BlockSolver {
    final LinearMap map;
    final RowSet rows;
    private final double[] units;

    /** {@code squares} are the squared lengths of the map's columns. */
    MappedBlock(LinearMap map, RowSet rows, double[] squares) {
        this.map = map;
        this.rows = rows;
        units = Vectors.of(squares.length, j -> squares[j] > 0 ? Math.sqrt(squares[j]) : 1);
    }

    @Override
    public final RowSet rows() {
        return rows;
    }

    @Override
    public LinearMap map() {
        return map;
    }

    @Override
    public final double unit(int variable) {
        return units[variable];
    }

    /** A' multiplier. */
    final double[] price(double[] multiplier) {
        double[] price = new double[units.length];
        map().applyTranspose(rows.gather(multiplier), price);
        return price;
    }
}
