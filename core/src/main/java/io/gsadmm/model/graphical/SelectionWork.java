package io.gsadmm.model.graphical;

import io.gsadmm.Solver;
import java.io.Serializable;
import java.util.List;

/**
 * The fits of a {@link PenaltySelection}, as independent units: each is one warm-started path on one fold, or on a pair
 * of subsamples. It is immutable and holds all its data, so it can be sent to other machines that have the same version
 * of the library.
 *
 * <p>The library implements it, and may add methods.
 */
public interface SelectionWork extends Serializable {
    /** {@return the number of units} */
    int size();

    /**
     * Runs one unit. On one kind of machine and back end, the result depends on the index alone, so a unit may be
     * repeated, and run on any number of threads. An interrupt cancels it.
     *
     * @param index from 0 to {@code size() - 1}
     * @param solver the solver
     * @return numbers that only the selection can read
     */
    double[] run(int index, Solver solver);

    /** {@return the least memory outside the heap that one unit takes on OpenBLAS, in bytes} */
    default long nativeBytes() {
        return 0;
    }

    /** Decides where the units run. */
    @FunctionalInterface
    interface Runner {
        /**
         * Runs every unit.
         *
         * @param work the units
         * @return what {@link SelectionWork#run} returned for each, in the order of the indices
         */
        List<double[]> runAll(SelectionWork work);
    }
}
