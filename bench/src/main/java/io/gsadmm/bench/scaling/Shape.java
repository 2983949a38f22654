package io.gsadmm.bench.scaling;

import io.gsadmm.Problem;
import io.gsadmm.bench.workload.Workload;

/** One problem of the report. */
record Shape(Workload workload, int p, int q) {
    /** The most blocks in a group. */
    static final int LARGEST = 64;

    static Shape square(Workload workload, int blocks) {
        return new Shape(workload, blocks, blocks);
    }

    static Shape largest(Workload workload) {
        return square(workload, LARGEST);
    }

    Problem problem() {
        return workload.problem(p, q);
    }
}
