package io.gsadmm.spark;

import io.gsadmm.internal.arguments.Require;
import org.apache.spark.SparkConf;

/** An executor's memory beyond its heap, which is where OpenBLAS's matrices live. */
final class Overhead {
    private static final String SETTING = "spark.executor.memoryOverhead";

    private Overhead() {}

    /** Refuses units that an executor would be killed for. Only YARN and Kubernetes kill, unless a limit is given. */
    static void require(SparkConf conf, int units, long bytesEach) {
        String master = conf.get("spark.master", "");
        if (!conf.contains(SETTING) && !master.equals("yarn") && !master.startsWith("k8s")) {
            return;
        }
        double share = conf.getDouble(SETTING + "Factor", 0.1) * conf.getSizeAsMb("spark.executor.memory", "1g");
        long allowed = conf.contains(SETTING)
                ? conf.getSizeAsMb(SETTING, "0")
                : Math.max((long) share, conf.getSizeAsMb("spark.executor.minMemoryOverhead", "384m"));
        double slots = conf.getDouble("spark.executor.cores", 1) / conf.getDouble("spark.task.cpus", 1);
        int together = (int) Math.max(1, Math.min(units, slots));
        long needed = (together * bytesEach) >> 20;
        Require.that(
                needed <= allowed,
                "%d fits at once need over %d MiB outside an executor's heap, but it may have %d MiB;"
                        + " raise %s, or spark.task.cpus for fewer at once",
                together,
                needed,
                allowed,
                SETTING);
    }
}
