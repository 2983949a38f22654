package io.gsadmm.spark;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class OverheadTest {
    private static final long EACH = 500L << 20;

    @Test
    void fitsThatExceedTheOverheadAreRefusedWithTheSetting() {
        SparkConf conf = new SparkConf(false)
                .setMaster("yarn")
                .set("spark.executor.memory", "16g")
                .set("spark.executor.cores", "4");
        assertThatThrownBy(() -> Overhead.require(conf, 12, EACH))
                .hasMessageContainingAll("4 fits", "2000 MiB", "1638 MiB", "spark.executor.memoryOverhead");
        assertThatCode(() -> {
                    Overhead.require(conf, 3, EACH);
                    Overhead.require(conf.clone().set("spark.task.cpus", "2"), 12, EACH);
                    Overhead.require(conf.clone().set("spark.executor.memoryOverhead", "2048"), 12, EACH);
                    Overhead.require(conf.clone().setMaster("local[4]"), 12, EACH);
                })
                .doesNotThrowAnyException();
    }
}
