package io.gsadmm.bench.rpca;

import io.gsadmm.bench.graphical.Samples;
import io.gsadmm.bench.output.Scripts;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.rpca.RobustPca;
import io.gsadmm.model.rpca.RobustPcaFit;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run rpca}. */
@Command(name = "rpca", description = "Time robust PCA beside the inexact augmented Lagrangian method on NumPy.")
public final class RpcaCommand implements Callable<Integer> {
    private static final int COLUMNS = 50;
    private static final int RANK = 3;
    private static final double OUTLIERS = 0.03;

    @Parameters(
            paramLabel = "CASE",
            description = "A CSV file with a header, or the number of rows of a planted matrix of 50 columns.")
    private String name = "";

    @Option(names = "--python", paramLabel = "PATH", description = "A Python that has NumPy; else it is left out.")
    private @Nullable String python;

    @Option(names = "--runs", paramLabel = "N", description = "How many fits each side makes (default: 2).")
    private int runs = 2;

    @Override
    public Integer call() throws IOException, InterruptedException {
        double[][] matrix =
                name.matches("[1-9]\\d{0,8}") ? planted(Integer.parseInt(name)) : Samples.read(Path.of(name));
        try (ParallelSolver solver = ParallelSolver.create()) {
            for (int run = 1; run <= runs; run++) {
                System.out.println("gsadmm, run " + run + ": "
                        + describe(RobustPca.of(matrix).fit(solver)));
            }
        }
        if (python != null) {
            Path file = Files.createTempFile("gsadmm-rpca", ".bin");
            try {
                ByteBuffer bytes =
                        ByteBuffer.allocate(Math.multiplyExact(Double.BYTES * matrix[0].length, matrix.length));
                Arrays.stream(matrix).forEach(bytes.asDoubleBuffer()::put);
                Files.write(file, bytes.array());
                Scripts.run(python, RpcaCommand.class, "alm.py", file, matrix.length, runs)
                        .forEach(System.out::println);
            } finally {
                Files.delete(file);
            }
        }
        return 0;
    }

    private static String describe(RobustPcaFit fit) {
        return Texts.format(
                "%.2f s, %s, gap %.1e", fit.solveTime().toNanos() / 1e9, fit, fit.dualityGap() / fit.objective());
    }

    /** A product of normal factors, with outliers of up to 10, rounded to five decimals. */
    private static double[][] planted(int rows) {
        Random random = new Random(0);
        double[][] factors = new double[RANK][];
        Arrays.setAll(factors, k -> Vectors.of(COLUMNS, j -> random.nextGaussian()));
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            double[] row = Vectors.of(COLUMNS, j -> random.nextDouble() < OUTLIERS ? random.nextDouble(-10, 10) : 0);
            for (double[] factor : factors) {
                Vectors.addMultiple(random.nextGaussian(), factor, row, COLUMNS);
            }
            matrix[i] = Vectors.of(COLUMNS, j -> Math.rint(1e5 * row[j]) / 1e5);
        }
        return matrix;
    }
}
