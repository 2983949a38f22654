package io.gsadmm.bench.paper;

/** What a row of a table says about one run. */
record Cells(int iterations, double seconds, double cer, double ier, double oer) {}
