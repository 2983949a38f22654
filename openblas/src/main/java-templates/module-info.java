/** The OpenBLAS back end. Solvers use it when this module is present. */
module io.gsadmm.openblas {
    requires io.gsadmm.core;
    requires com.sun.jna;
    requires org.bytedeco.openblas;
    // Nothing else brings the native files into the module graph. The build fills in its own platform.
    requires org.bytedeco.openblas.${native.module};

    provides io.gsadmm.internal.algebra.dense.DenseBackend.Provider with
            io.gsadmm.openblas.OpenBlasProvider;
}
