package io.gsadmm;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One block of variables: its function and the map that puts it into the constraint. Immutable. */
public final class Block {
    private final @Nullable ConvexFunction function;
    private final @Nullable Subproblem subproblem;
    private final LinearMap map;
    private final String name;
    private final OptionalInt firstRow;
    private final double share;

    private Block(
            @Nullable ConvexFunction function,
            @Nullable Subproblem subproblem,
            LinearMap map,
            String name,
            OptionalInt firstRow,
            double share) {
        this.function = function;
        this.subproblem = subproblem;
        this.map = map;
        this.name = name;
        this.firstRow = firstRow;
        this.share = share;
    }

    /**
     * Makes a block whose subproblem the engine chooses.
     *
     * @param function the block's term of the objective
     * @param map its matrix in the constraint, with one column for each variable
     * @return the block
     * @throws IllegalArgumentException if the function and the map differ in size
     */
    public static Block of(ConvexFunction function, LinearMap map) {
        int size = function.size().orElse(map.columns());
        Require.that(
                size == map.columns(),
                "the function takes %d variables, but the map has %d columns",
                size,
                map.columns());
        return new Block(function, null, map, "", OptionalInt.empty(), 1);
    }

    /**
     * Makes a block that brings its own subproblem.
     *
     * @param subproblem the block's term of the objective and its minimiser
     * @param map its matrix in the constraint, with one column for each variable
     * @return the block
     */
    public static Block of(Subproblem subproblem, LinearMap map) {
        return new Block(
                null, Objects.requireNonNull(subproblem), Objects.requireNonNull(map), "", OptionalInt.empty(), 1);
    }

    /**
     * Names the block for results and errors. Unnamed blocks become x1, x2, ... and y1, y2, ...
     *
     * @param name a name that no other block of the problem has
     * @return the changed copy
     */
    public Block named(String name) {
        Require.that(!name.isBlank(), "a block's name must not be blank");
        return new Block(function, subproblem, map, name, firstRow, share);
    }

    /**
     * Puts the map on a range of the constraint's rows; the block is absent from the others. Without this, the map must
     * have as many rows as the problem.
     *
     * @param row the row of the problem that is the map's first, from 0
     * @return the changed copy
     */
    public Block atRow(int row) {
        return new Block(function, subproblem, map, name, OptionalInt.of(Require.atLeast("row", row, 0)), share);
    }

    /**
     * Lets this block take longer or shorter steps than the blocks of its group that share rows with it. Automatic
     * sigmas make {@code 1 / (1 + sigma)} proportional to the share. It changes the speed, not the answer.
     *
     * @param share a positive number, by default 1
     * @return the changed copy
     */
    public Block withShare(double share) {
        return new Block(function, subproblem, map, name, firstRow, Require.positive("share", share));
    }

    /**
     * Gives the block another function, in place of its function or subproblem.
     *
     * @param function the function
     * @return a changed copy
     * @throws IllegalArgumentException if the function and the map differ in size
     */
    public Block withFunction(ConvexFunction function) {
        return new Block(of(function, map).function, null, map, name, firstRow, share);
    }

    /** {@return the function, or empty if the block brings a subproblem} */
    public Optional<ConvexFunction> function() {
        return Optional.ofNullable(function);
    }

    /** {@return the subproblem, or empty if the block has a function} */
    public Optional<Subproblem> subproblem() {
        return Optional.ofNullable(subproblem);
    }

    /** {@return the map} */
    public LinearMap map() {
        return map;
    }

    /** {@return the name, which is empty until the block is named or joins a problem} */
    public String name() {
        return name;
    }

    /** {@return the number of variables} */
    public int size() {
        return map.columns();
    }

    /** {@return the row of the problem that is the map's first} */
    public int firstRow() {
        return firstRow.orElse(0);
    }

    /** {@return the share; see {@link #withShare}} */
    public double share() {
        return share;
    }

    boolean fits(int rows) {
        return firstRow.isPresent() ? (long) firstRow() + map.rows() <= rows : map.rows() == rows;
    }
}
