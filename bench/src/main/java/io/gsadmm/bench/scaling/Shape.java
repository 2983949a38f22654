package io.gsadmm.bench.scaling;

import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.Workload;

/** One problem of the report. */
record Shape(Workload workload, int p, int q) {
    /** The problem at one step of the scale: p = q, where both can be chosen. */
    static Shape square(Workload workload, int step) {
        return new Shape(workload, workload.p(step), workload.hasTwoSizes() ? step : 1);
    }

    boolean isSquare() {
        return p == q || !workload.hasTwoSizes();
    }

    Job job(int order) {
        return workload.job(p, q, order);
    }
}
