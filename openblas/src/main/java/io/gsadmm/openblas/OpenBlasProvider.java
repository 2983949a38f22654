package io.gsadmm.openblas;

import io.gsadmm.internal.algebra.dense.DenseBackend;

/** Loads OpenBLAS. Nothing native is touched before {@link #load}, so that a failure can be caught. */
public final class OpenBlasProvider implements DenseBackend.Provider {
    /** For the service loader. */
    public OpenBlasProvider() {}

    @Override
    public DenseBackend load() {
        // The solver owns the threads. The count is process-wide, so a user's explicit choice is left alone.
        boolean ownThreads = System.getenv("OPENBLAS_NUM_THREADS") != null;
        String file = System.getProperty("gsadmm.openblas", System.getenv().getOrDefault("GSADMM_OPENBLAS", ""));
        return new OpenBlasBackend(
                file.isEmpty()
                        ? new BundledLibrary(BundledLibrary.ROUTINES, ownThreads)
                        : new SystemLibrary(file, ownThreads));
    }
}
