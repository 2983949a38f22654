package io.gsadmm.openblas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** Native memory. Its start is aligned, since vector kernels round differently at different alignments. */
final class NativeBlock {
    static final int ALIGNMENT = 64;

    private static final ByteBuffer ZEROS = ByteBuffer.allocate(1 << 13).asReadOnlyBuffer();

    final Library library;
    final long start;
    private final long allocation;
    private final ByteBuffer buffer;
    private final DoubleBuffer doubleBuffer;
    private final FloatBuffer floatBuffer;

    NativeBlock(Library library, long bytes, boolean zeroed) {
        if (bytes > Integer.MAX_VALUE - ALIGNMENT) {
            throw new IllegalArgumentException(
                    "a dense matrix or workspace may take at most 2 GiB, but one needs " + bytes + " bytes");
        }
        this.library = library;
        allocation = library.allocate(bytes + ALIGNMENT, zeroed);
        if (allocation == 0) {
            throw new OutOfMemoryError("could not allocate " + bytes + " bytes of native memory");
        }
        start = allocation + (-allocation & (ALIGNMENT - 1));
        buffer = library.view(start, Math.max(bytes, 1)).order(ByteOrder.nativeOrder());
        doubleBuffer = buffer.asDoubleBuffer();
        floatBuffer = buffer.asFloatBuffer();
    }

    int bytes() {
        return buffer.capacity();
    }

    DoubleBuffer doubleBuffer() {
        return doubleBuffer;
    }

    FloatBuffer floatBuffer() {
        return floatBuffer;
    }

    void clear(int from, int bytes) {
        for (int done = 0; done < bytes; done += ZEROS.capacity()) {
            buffer.put(from + done, ZEROS, 0, Math.min(ZEROS.capacity(), bytes - done));
        }
    }

    void free() {
        library.free(allocation);
    }
}
