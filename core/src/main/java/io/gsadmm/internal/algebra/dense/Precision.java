package io.gsadmm.internal.algebra.dense;

/** The least precision that a matrix needs. A back end may give more. */
public enum Precision {
    SINGLE,
    DOUBLE
}
