package io.gsadmm.bench.jmh;

import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.Workload;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The problem of a benchmark. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up.
public class OnWorkload {
    @Param
    public Workload workload;

    @Param("64")
    public int p;

    @Param("64")
    public int q;

    /** The variables of the latent workload. */
    @Param("1500")
    public int order;

    Job job;

    @Setup
    public void build() {
        job = workload.job(p, q, order);
    }
}
