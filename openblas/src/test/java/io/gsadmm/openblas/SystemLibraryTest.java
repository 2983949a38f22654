package io.gsadmm.openblas;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Precision;
import org.junit.jupiter.api.Tag;

/** The same contract on the system's own OpenBLAS, which Debian's libopenblas0-pthread provides. */
@Tag("slow")
class SystemLibraryTest extends BackendContractTest {
    SystemLibraryTest(Backend name, Precision precision, double tolerance) {
        super(name, precision, tolerance);
    }

    /** The bundled library has the same name, so that one is loaded first, and this one by its path. */
    @Override
    DenseBackend load(Backend name) {
        DenseBackend usual = super.load(name);
        String file =
                "/usr/lib/" + System.getProperty("os.arch").replace("amd64", "x86_64") + "-linux-gnu/libopenblas.so.0";
        return name == Backend.OPENBLAS ? new OpenBlasBackend(new SystemLibrary(file, false)) : usual;
    }
}
