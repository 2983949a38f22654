package io.gsadmm.openblas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;

/** Zeroed native memory. Its start is aligned, since vector kernels round differently at different alignments. */
final class NativeBlock {
    static final int ALIGNMENT = 64;

    private final Pointer allocation;
    private final Pointer start;
    private final DoubleBuffer doubleBuffer;
    private final FloatBuffer floatBuffer;

    NativeBlock(long bytes) {
        if (bytes > Integer.MAX_VALUE - ALIGNMENT) {
            throw new IllegalArgumentException(
                    "a dense matrix or workspace may take at most 2 GiB, but one needs " + bytes + " bytes");
        }
        allocation = Pointer.calloc(bytes + ALIGNMENT, 1);
        if (allocation == null || allocation.isNull()) {
            throw new OutOfMemoryError("could not allocate " + bytes + " bytes of native memory");
        }
        start = new Address(allocation.address() + (-allocation.address() & (ALIGNMENT - 1)));
        ByteBuffer buffer = new BytePointer(start)
                .capacity(Math.max(bytes, 1))
                .asByteBuffer()
                .order(ByteOrder.nativeOrder());
        doubleBuffer = buffer.asDoubleBuffer();
        floatBuffer = buffer.asFloatBuffer();
    }

    DoublePointer doubles(long offset) {
        return new DoublePointer(start).position(offset);
    }

    FloatPointer floats(long offset) {
        return new FloatPointer(start).position(offset);
    }

    IntPointer ints() {
        return new IntPointer(start);
    }

    DoubleBuffer doubleBuffer() {
        return doubleBuffer;
    }

    FloatBuffer floatBuffer() {
        return floatBuffer;
    }

    void free() {
        Pointer.free(allocation);
    }

    private static final class Address extends Pointer {
        Address(long value) {
            address = value;
        }
    }
}
