package io.gsadmm.internal.algebra.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;

class BackendsTest {
    private static final DenseBackend.Provider BROKEN = () -> {
        throw new UnsatisfiedLinkError("no jniopenblas");
    };

    @Test
    void withoutTheModuleCommonsMathIsUsedInSilence() {
        List<String> warnings = new ArrayList<>();
        assertThat(Backends.Search.among(List.of()).orFallback(warnings::add).id())
                .isEqualTo(Backend.COMMONS_MATH);
        assertThat(warnings).isEmpty();
        assertThat(SerialSolver.create().backend()).isEqualTo(Backend.COMMONS_MATH);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SerialSolver.create(Backend.OPENBLAS))
                .withMessageContaining("gsadmm-openblas");
    }

    @Test
    void aModuleThatCannotLoadIsAWarningOrByNameAnError() {
        Backends.Search search = Backends.Search.among(List.of(BROKEN));
        List<String> warnings = new ArrayList<>();
        assertThat(search.orFallback(warnings::add).id()).isEqualTo(Backend.COMMONS_MATH);
        assertThat(warnings).singleElement().asString().contains("no jniopenblas", "native jars");
        assertThatIllegalArgumentException().isThrownBy(search::required).withMessageContaining("no jniopenblas");
    }

    private static double[] eigenvaluesAfter(int failures) {
        Matrix a = new HeapMatrix(2, 2);
        a.write(0, 1, new double[] {2}, 0);
        a.write(1, 2, new double[] {1, 2}, 0);
        double[] values = new double[2];
        AtomicInteger calls = new AtomicInteger();
        CommonsMathDecompositions.eigen(a, values, matrix -> {
            if (calls.incrementAndGet() <= failures) {
                throw new MaxCountExceededException(30);
            }
            return new EigenDecomposition(matrix);
        });
        return values;
    }

    @Test
    void anEigensolverThatGivesUpIsTriedOnAShiftedMatrix() {
        assertThat(eigenvaluesAfter(2)).containsExactly(new double[] {1, 3}, within(1e-13));
        assertThatThrownBy(() -> eigenvaluesAfter(99)).isInstanceOf(NumericalException.class);
    }

    @Test
    void aFactorisationThatFailsEndsTheSolveAsAFailure() {
        ConvexFunction failing = new ConvexFunction() {
            @Override
            public double value(double[] x) {
                return 0;
            }

            @Override
            public void prox(double[] v, double step, double[] out) {
                out[0] = eigenvaluesAfter(99)[0];
            }
        };
        Problem problem = Problem.builder(1)
                .x(failing, LinearMap.identity(1))
                .y(Functions.l1(1), LinearMap.identity(1))
                .build();
        assertThat(SerialSolver.create().solve(problem).status()).isEqualTo(Status.NUMERICAL_FAILURE);
    }
}
