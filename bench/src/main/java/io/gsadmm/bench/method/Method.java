package io.gsadmm.bench.method;

import io.gsadmm.Problem;
import io.gsadmm.Solver;
import io.gsadmm.WarmStart;
import java.util.List;
import java.util.function.Predicate;

/** An iterative method with its parameters. */
@FunctionalInterface
public interface Method {
    /** Iterates from {@code start}, and shows each point to {@code goOn} until that returns false. */
    void run(Problem problem, WarmStart start, Solver solver, Predicate<Step> goOn);

    /** The point after an iteration, of which the first is number 1. The arrays are the receiver's to keep. */
    final class Step {
        private final int iteration;
        private final List<double[]> blocks;
        private final double[] multiplier;

        public Step(int iteration, List<double[]> blocks, double[] multiplier) {
            this.iteration = iteration;
            this.blocks = blocks;
            this.multiplier = multiplier;
        }

        public int iteration() {
            return iteration;
        }

        public List<double[]> blocks() {
            return blocks;
        }

        public double[] multiplier() {
            return multiplier;
        }
    }
}
