package io.gsadmm.model.qp.internal;

import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.qp.QuadraticProgram;

/**
 * The numbers of a program: {@code x'Px / 2 + q'x + constant}, with bounds on A x and on x. Nothing is to be changed.
 *
 * @param p both triangles
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record ProgramData(
        boolean maximise,
        Triplets p,
        double[] q,
        double constant,
        Triplets a,
        double[] rowLower,
        double[] rowUpper,
        double[] lower,
        double[] upper) {
    /** Checks the numbers, and states the program. */
    public QuadraticProgram program() {
        QuadraticProgram program;
        if (p.count() == 0) {
            program = maximise ? QuadraticProgram.maximise(q) : QuadraticProgram.minimise(q);
        } else {
            LinearMap matrix = p.toMap(q.length, q.length);
            program = maximise ? QuadraticProgram.maximise(matrix, q) : QuadraticProgram.minimise(matrix, q);
        }
        program = program.withBounds(lower, upper).withConstant(constant);
        return rowLower.length == 0
                ? program
                : program.subjectTo(a.toMap(rowLower.length, q.length), rowLower, rowUpper);
    }
}
