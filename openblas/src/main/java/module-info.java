/** The OpenBLAS back end. Solvers use it when this module is present. */
module io.gsadmm.openblas {
    requires io.gsadmm.core;
    requires org.bytedeco.openblas;

    provides io.gsadmm.internal.dense.DenseBackend.Provider with
            io.gsadmm.openblas.OpenBlasProvider;
}
