package io.gsadmm.bench.paper;

/** The two ways to read the paper. */
enum Reading {
    /** As its tables imply: a group's blocks one after another, and CER in the spectral norm. */
    AUTHORS,
    /** As its text says: a group's blocks at the same time, and CER in the Frobenius norm. */
    PRINTED
}
