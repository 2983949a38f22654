package io.gsadmm;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Minimise {@code sum f_i(x_i) + sum g_j(y_j) + constant} subject to {@code sum A_i x_i + sum B_j y_j = c}. Immutable.
 *
 * <p>Blocks are numbered from 0: the x-group in the order of adding, then the y-group.
 */
public final class Problem {
    private final int rows;
    private final List<Block> blocks;
    private final int p;
    private final double @Nullable [] c;
    private final double constant;

    private Problem(Builder builder) {
        rows = builder.rows;
        blocks = Stream.concat(builder.x.stream(), builder.y.stream()).toList();
        p = builder.x.size();
        c = builder.c;
        constant = builder.constant;
    }

    /**
     * Starts a problem.
     *
     * @param rows the number of rows of the constraint
     * @return a builder with no blocks and c = 0
     */
    public static Builder builder(int rows) {
        return new Builder(Require.atLeast("rows", rows, 1));
    }

    /** {@return the number of rows of the constraint} */
    public int rows() {
        return rows;
    }

    /** {@return all blocks, the x-group first} */
    public List<Block> blocks() {
        return blocks;
    }

    /** {@return the number of blocks in the x-group} */
    public int p() {
        return p;
    }

    /** {@return the number of blocks in the y-group} */
    public int q() {
        return blocks.size() - p;
    }

    /** {@return a copy of the right-hand side} */
    public double[] c() {
        return c == null ? new double[rows] : c.clone();
    }

    /** {@return the constant term of the objective} */
    public double constant() {
        return constant;
    }

    /** Collects the parts of a problem. Not for use by several threads. */
    public static final class Builder {
        private final int rows;
        private final List<Block> x = new ArrayList<>();
        private final List<Block> y = new ArrayList<>();
        private final Set<String> names = new HashSet<>();
        private double @Nullable [] c;
        private double constant;

        private Builder(int rows) {
            this.rows = rows;
        }

        /**
         * Adds a block to the group that is updated first.
         *
         * @param block the block
         * @return this builder
         * @throws IllegalArgumentException if its map does not fit the rows, or its name is taken
         */
        public Builder x(Block block) {
            return add(x, "x", block);
        }

        /**
         * Adds {@code Block.of(function, map)} to the group that is updated first.
         *
         * @param function the block's term of the objective
         * @param map its matrix in the constraint
         * @return this builder
         */
        public Builder x(ConvexFunction function, LinearMap map) {
            return x(Block.of(function, map));
        }

        /**
         * Adds a block to the group that is updated second.
         *
         * @param block the block
         * @return this builder
         * @throws IllegalArgumentException if its map does not fit the rows, or its name is taken
         */
        public Builder y(Block block) {
            return add(y, "y", block);
        }

        /**
         * Adds {@code Block.of(function, map)} to the group that is updated second.
         *
         * @param function the block's term of the objective
         * @param map its matrix in the constraint
         * @return this builder
         */
        public Builder y(ConvexFunction function, LinearMap map) {
            return y(Block.of(function, map));
        }

        /**
         * Sets the right-hand side.
         *
         * @param c one finite number for each row; it is copied
         * @return this builder
         */
        public Builder c(double... c) {
            this.c = Require.finite("c", Require.length("c", c.clone(), rows));
            return this;
        }

        /**
         * Sets the right-hand side.
         *
         * @param c one finite number for each row; it is copied
         * @return this builder
         */
        public Builder c(RealVector c) {
            return c(c.toArray());
        }

        /**
         * Sets the constant term of the objective.
         *
         * @param constant a finite number
         * @return this builder
         */
        public Builder constant(double constant) {
            this.constant = Require.finite("constant", constant);
            return this;
        }

        /**
         * Ends the problem. One of the groups may be empty.
         *
         * @return the problem
         * @throws IllegalArgumentException if there is no block
         */
        public Problem build() {
            Require.that(!names.isEmpty(), "the problem has no blocks");
            return new Problem(this);
        }

        private Builder add(List<Block> group, String prefix, Block block) {
            Block named = block.name().isEmpty() ? block.named(prefix + (group.size() + 1)) : block;
            Require.that(
                    named.fits(rows),
                    "the map of block '%s' covers rows %d to %d, but the problem's rows are 0 to %d"
                            + " (a map for only some rows needs Block.atRow)",
                    named.name(),
                    named.firstRow(),
                    (long) named.firstRow() + named.map().rows() - 1,
                    rows - 1);
            Require.that(names.add(named.name()), "two blocks are named '%s'", named.name());
            group.add(named);
            return this;
        }
    }
}
