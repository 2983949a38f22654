package io.gsadmm;

/** The library that does dense linear algebra. */
public enum Backend {
    /** OpenBLAS if its module is present and loads, else Commons Math. */
    AUTO,
    /** Commons Math: pure Java, always present. */
    COMMONS_MATH,
    /** OpenBLAS, from the {@code gsadmm-openblas} module. Asking for it is an error if it cannot load. */
    OPENBLAS
}
