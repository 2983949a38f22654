package io.gsadmm.bench.programs;

import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.qp.internal.ProgramData;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;

/** A program as a file for a peer: big-endian doubles, in arrays that each begin with their length. */
final class Exchange {
    private Exchange() {}

    static void write(ProgramData data, Path file) throws IOException {
        Require.that(!data.maximise(), "the peers are given programs that minimise");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double[] array : List.of(
                    flat(data.p()),
                    data.q(),
                    flat(data.a()),
                    data.rowLower(),
                    data.rowUpper(),
                    data.lower(),
                    data.upper())) {
                out.writeDouble(array.length);
                for (double value : array) {
                    out.writeDouble(value);
                }
            }
        }
    }

    private static double[] flat(Triplets entries) {
        DoubleStream.Builder flat = DoubleStream.builder();
        entries.visit((i, j, value) -> flat.add(i).add(j).add(value));
        return flat.build().toArray();
    }

    static ProgramData read(Path file) throws IOException {
        DoubleBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
        return new ProgramData(
                false, triplets(next(in)), next(in), 0, triplets(next(in)), next(in), next(in), next(in), next(in));
    }

    private static double[] next(DoubleBuffer in) {
        double[] array = new double[(int) in.get()];
        in.get(array);
        return array;
    }

    private static Triplets triplets(double[] flat) {
        Triplets entries = new Triplets();
        for (int k = 0; k < flat.length; k += 3) {
            entries.add((int) flat[k], (int) flat[k + 1], flat[k + 2]);
        }
        return entries;
    }
}
