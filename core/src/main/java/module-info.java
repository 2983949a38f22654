/**
 * The GS-ADMM engine, with its functions, maps and models.
 *
 * @uses io.gsadmm.internal.algebra.dense.DenseBackend.Provider
 */
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module io.gsadmm.core {
    requires transitive commons.math3;
    requires static transitive org.jspecify;

    exports io.gsadmm;
    exports io.gsadmm.function;
    exports io.gsadmm.linear;
    exports io.gsadmm.model.graphical;
    exports io.gsadmm.model.qp;
    exports io.gsadmm.model.regression;
    exports io.gsadmm.model.rpca;
    exports io.gsadmm.modelling;
    exports io.gsadmm.serial;
    exports io.gsadmm.internal.algebra to
            io.gsadmm.openblas;
    exports io.gsadmm.internal.algebra.dense to
            io.gsadmm.openblas,
            io.gsadmm.parallel;
    exports io.gsadmm.internal.arguments to
            io.gsadmm.parallel;
    exports io.gsadmm.internal.engine to
            io.gsadmm.parallel;
    exports io.gsadmm.internal.solve to
            io.gsadmm.parallel;

    uses io.gsadmm.internal.algebra.dense.DenseBackend.Provider;
}
