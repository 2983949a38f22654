package io.gsadmm.function;

import static io.gsadmm.function.Catalogue.SIZE;
import static io.gsadmm.function.Catalogue.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.SeparableFunction;
import io.gsadmm.Status;
import io.gsadmm.function.Catalogue.Row;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.apache.commons.math3.linear.RealVector;

/** Every property, for every row of the {@link Catalogue}. */
@PropertyDefaults(tries = 200)
class CataloguePropertiesTest {
    private static final String SEED = "2018";
    private static final List<Row> ROWS = Catalogue.rows();

    /** Coarse entries make ties and zeros common. */
    @Provide
    Arbitrary<double[]> points() {
        return Combinators.combine(
                        Arbitraries.integers().between(-20, 20).list().ofSize(SIZE),
                        Arbitraries.of(0.003, 0.05, 0.25, 1.0, 7.0))
                .as((entries, unit) ->
                        entries.stream().mapToDouble(entry -> unit * entry).toArray());
    }

    @Provide
    Arbitrary<Double> steps() {
        return Arbitraries.of(1e-3, 0.07, 0.5, 1.0, 4.0, 300.0);
    }

    private static double[] prox(ConvexFunction f, double[] v, double step) {
        double[] given = v.clone();
        double[] out = new double[SIZE];
        Arrays.fill(out, Double.NaN);
        f.prox(given, step, out);
        assertThat(given).isEqualTo(v);
        return out;
    }

    /** (v - p) / step is a subgradient at p. Rivals near p show a small error, distant ones a wrong domain. */
    @Property(seed = SEED)
    void theProxIsOptimal(@ForAll("points") double[] v, @ForAll("points") double[] w, @ForAll("steps") double step) {
        for (Row row : ROWS) {
            RealVector p = vector(prox(row.function(), v, step));
            RealVector slope = vector(v).subtract(p).mapDivide(step);
            double value = row.definition().applyAsDouble(p.toArray());
            assertThat(value).as(row.factory()).isFinite();
            double[] near = p.add(vector(w).mapMultiply(1e-3)).toArray();
            for (double[] z : List.of(w, near, prox(row.function(), w, 1), prox(row.function(), near, 1e-6))) {
                double rounding = 1e-9 * (1 + Math.abs(value))
                        + 1e-11 * (1 + p.getNorm()) * (1 + p.getDistance(vector(z))) / step;
                assertThat(row.definition().applyAsDouble(z))
                        .as(row.factory())
                        .isGreaterThanOrEqualTo(
                                value + slope.dotProduct(vector(z).subtract(p)) - rounding);
            }
        }
    }

    @Property(seed = SEED)
    void theProxIsFirmlyNonExpansive(
            @ForAll("points") double[] v, @ForAll("points") double[] w, @ForAll("steps") double step) {
        for (Row row : ROWS) {
            RealVector moved = vector(prox(row.function(), v, step)).subtract(vector(prox(row.function(), w, step)));
            double inner = moved.dotProduct(vector(v).subtract(vector(w)));
            assertThat(moved.dotProduct(moved)).as(row.factory()).isLessThanOrEqualTo(inner + 1e-9 * (1 + inner));
        }
    }

    @Property(seed = SEED)
    void theValueIsTheDefinition(@ForAll("points") double[] v, @ForAll("steps") double step) {
        for (Row row : ROWS) {
            for (double[] x : List.of(v, prox(row.function(), v, step))) {
                double expected = row.definition().applyAsDouble(x);
                double found = row.function().value(x);
                // On the edge of its domain, rounding decides whether a log-determinant is infinite or merely large.
                if (!row.factory().equals("negativeLogDet") || x != v) {
                    assertThat(found)
                            .as(row.factory())
                            .isCloseTo(expected, within(1e-8 * (1 + Math.min(1e9, Math.abs(expected)))));
                }
            }
        }
    }

    @Property(seed = SEED, tries = 50)
    void aBoundFunctionIsTheSameWhateverItDidBefore(
            @ForAll("points") double[] v, @ForAll("points") double[] w, @ForAll("steps") double step) {
        try (Resources resources = new Resources(SerialSolver.create())) {
            for (Row row : ROWS) {
                ConvexFunction bound = row.function().bind(resources);
                prox(bound, w, 1);
                double[] p = prox(bound, v, step);
                assertThat(p).as(row.factory()).containsExactly(prox(row.function(), v, step), within(1e-8));
                assertThat(bound.value(p))
                        .as(row.factory())
                        .isEqualTo(row.function().value(p));
                assertThat(bound instanceof SeparableFunction).isEqualTo(row.function() instanceof SeparableFunction);
                assertThat(bound.size().orElse(SIZE)).isEqualTo(SIZE);
            }
        }
    }

    @Property(seed = SEED, tries = 50)
    void aSeparableFunctionIsTheSumOfItsTerms(@ForAll("points") double[] v, @ForAll("steps") double step) {
        for (Row row : ROWS) {
            if (row.function() instanceof SeparableFunction f) {
                double[] p = prox(f, v, step);
                double[] range = new double[SIZE];
                f.prox(v, step, range, 2, 4);
                assertThat(range).as(row.factory()).containsExactly(0, 0, p[2], p[3], 0, 0);
                double sum = 0;
                for (int i = 0; i < SIZE; i++) {
                    assertThat(f.prox(i, v[i], step)).as(row.factory()).isEqualTo(p[i]);
                    sum += f.value(i, p[i]);
                }
                assertThat(sum).as(row.factory()).isCloseTo(f.value(p), within(1e-9 * (1 + Math.abs(sum))));
            }
        }
    }

    /** Minimising f(x) + |z - v|^2 / 2 subject to M x = M z gives the prox, for any regular M. */
    @Property(seed = SEED, tries = 4)
    void theEngineSolvesItUnderAnyMap(@ForAll("points") double[] v) {
        double[][] mixing = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            mixing[i][i] = 2 + i;
            mixing[i][(i + 1) % SIZE] = 1;
        }
        LinearMap identity = LinearMap.identity(SIZE);
        for (LinearMap map : List.of(identity, LinearMap.diagonal(1, -2, 3, 0.5, 1, 4), LinearMap.dense(mixing))) {
            for (Row row : ROWS) {
                Result result = SerialSolver.create()
                        .solve(Problem.builder(SIZE)
                                .x(row.function(), map)
                                .y(Functions.leastSquares(identity, v), map.negate())
                                .build());
                assertThat(result.status()).as(row.factory()).isEqualTo(Status.SOLVED);
                assertThat(vector(result.block(0)).getDistance(vector(prox(row.function(), v, 1))))
                        .as(row.factory())
                        .isLessThan(1e-4 * (1 + vector(v).getNorm()));
            }
        }
    }

    @Example
    void badParametersAreRefusedByName() {
        for (Row row : ROWS) {
            row.refusals()
                    .forEach((message, call) -> assertThatIllegalArgumentException()
                            .as(row.factory())
                            .isThrownBy(call::get)
                            .withMessageContaining(message));
        }
    }

    @Example
    void theTableHasEveryFactoryAndARefusalForEachThatTakesParameters() {
        List<Method> factories = Stream.of(Functions.class, Sets.class, Wrappers.class)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .toList();
        assertThat(factories)
                .isNotEmpty()
                .allSatisfy(method -> assertThat(ROWS)
                        .as(method.getName())
                        .anyMatch(row -> row.factory().equals(method.getName())
                                && (method.getParameterCount() == 0
                                        || !row.refusals().isEmpty())));
    }
}
