package io.gsadmm.modelling.internal;

import io.gsadmm.ConvexFunction;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import io.gsadmm.linear.LinearMap;
import java.util.List;
import java.util.stream.IntStream;

/** Quadratic terms of single entries of a holder, as one function and a constant. */
final class QuadraticSum {
    final ConvexFunction function;
    final double constant;

    QuadraticSum(Holder holder, List<Clause> terms) {
        Triplets p = new Triplets();
        double[] q = new double[holder.size];
        double atZero = 0;
        for (Clause term : terms) {
            QuadraticForm form = term.quadratic().orElseThrow();
            int[] entries = IntStream.range(0, term.size())
                    .map(i -> holder.entry(term, i))
                    .toArray();
            double[] factors = Vectors.of(entries.length, i -> holder.factor(term, i));
            LinearMap.EntryVisitor place =
                    (i, j, value) -> p.add(entries[i], entries[j], value * (factors[i] * factors[j]));
            form.curvature().data().ifPresent(matrix -> matrix.visitEntries(place));
            for (int i = 0; i < entries.length; i++) {
                if (form.curvature() instanceof Curvature.Diagonal diagonal) {
                    place.entry(i, i, diagonal.diagonal()[i]);
                }
                q[entries[i]] += factors[i] * form.slope()[i];
            }
            atZero += term.function().orElseThrow().value(term.offset());
        }
        function = Functions.quadratic(p.toMap(q.length, q.length), q);
        constant = atZero;
    }

    /** Whether a clause is a quadratic term whose P is known entry by entry. */
    static boolean takes(Clause clause) {
        return clause.quadratic()
                .map(QuadraticForm::curvature)
                .filter(p -> !(p instanceof Curvature.Gram) && !p.matrixFree())
                .isPresent();
    }
}
