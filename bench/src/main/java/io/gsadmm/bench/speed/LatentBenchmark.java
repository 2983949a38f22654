package io.gsadmm.bench.speed;

import io.gsadmm.bench.jmh.Defaults;
import io.gsadmm.bench.jmh.OnThreads;
import io.gsadmm.model.graphical.GraphicalFit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One whole fit with default settings, from the covariance to the certified answer. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up.
public class LatentBenchmark extends Defaults {
    /** The folder of the table of cases and their data files. */
    @Param(".")
    public String folder;

    @Param({"employment", "cancer", "soil", "soil-dense", "stocks", "genes"})
    public String name;

    @Param("1")
    public double nuFactor;

    @Param("1")
    public double muFactor;

    private LatentCase problem;

    @Setup
    public void read() throws IOException {
        problem = LatentCase.named(name, Path.of(folder)).withPenaltiesTimes(nuFactor, muFactor);
    }

    @Benchmark
    public GraphicalFit fit(OnThreads on) {
        GraphicalFit fit = problem.fit(on.solver());
        check(problem.isSolvedBy(fit), name);
        return fit;
    }
}
