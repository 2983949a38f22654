package io.gsadmm.internal.function;

/** A function that a quadratic program can state. */
interface Structured {
    Structure structure(int size);
}
