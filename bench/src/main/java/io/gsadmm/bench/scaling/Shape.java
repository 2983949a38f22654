package io.gsadmm.bench.scaling;

import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.Workload;

/** One problem of the report. */
record Shape(Workload workload, int p, int q) {
    /** The last step of the scale. */
    static final int LARGEST = 64;

    /** The problem at one step of the scale: p = q, where both can be chosen. */
    static Shape square(Workload workload, int step) {
        return new Shape(workload, workload.p(step), workload.hasTwoSizes() ? step : 1);
    }

    static Shape largest(Workload workload) {
        return square(workload, LARGEST);
    }

    boolean isSquare() {
        return p == q || !workload.hasTwoSizes();
    }

    Job job(int order) {
        return workload.job(p, q, order);
    }
}
