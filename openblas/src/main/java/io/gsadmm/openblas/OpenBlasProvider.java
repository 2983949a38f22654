package io.gsadmm.openblas;

import io.gsadmm.internal.algebra.dense.DenseBackend;

/** Loads OpenBLAS. This class names no native code, so that a failure to load can be caught. */
public final class OpenBlasProvider implements DenseBackend.Provider {
    /** For the service loader. */
    public OpenBlasProvider() {}

    @Override
    public DenseBackend load() {
        return OpenBlasBackend.load();
    }
}
