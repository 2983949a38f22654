package io.gsadmm.internal.stopping;

import io.gsadmm.Certificate;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A certificate that has passed its test. */
final class Proof implements Certificate {
    private final Status status;
    private final double[] weights;
    private final int[] rows;
    private final List<double[]> ray;

    private Proof(Status status, double[] weights, int[] rows, List<double[]> ray) {
        this.status = status;
        this.weights = weights;
        this.rows = rows;
        this.ray = ray;
    }

    /** From weights of the scaled rows. */
    static Proof ofRows(Plan plan, double[] scaled) {
        double[] weights = plan.unscaleMultiplier(scaled);
        double largest = Vectors.largest(weights);
        double[] scales = plan.yardsticks().rowScales();
        int[] rows = IntStream.range(0, weights.length)
                .filter(i -> weights[i] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(weights[i]) / scales[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<double[]> ray = plan.problem().blocks().stream()
                .map(block -> new double[block.size()])
                .toList();
        return new Proof(Status.INFEASIBLE, Vectors.of(weights.length, i -> weights[i] / largest), rows, ray);
    }

    static Proof ofRay(Plan plan, List<double[]> ray) {
        double largest = ray.stream().mapToDouble(Vectors::largest).max().orElseThrow();
        return new Proof(
                Status.UNBOUNDED,
                new double[plan.problem().rows()],
                new int[0],
                ray.stream()
                        .map(part -> Vectors.of(part.length, j -> part[j] / largest))
                        .toList());
    }

    Status status() {
        return status;
    }

    @Override
    public double[] rowWeights() {
        return weights.clone();
    }

    @Override
    public int[] conflictingRows() {
        return rows.clone();
    }

    @Override
    public double[] ray(int block) {
        return ray.get(block).clone();
    }
}
