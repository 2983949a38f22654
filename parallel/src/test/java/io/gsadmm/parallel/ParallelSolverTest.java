package io.gsadmm.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.BlockException;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.linear.LinearMap;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ParallelSolverTest {
    private static final Settings ENDLESS = Settings.defaults().withStoppingRule(iterate -> Optional.empty());

    /** |x - 1|^2 / 2, with a hook that runs in each prox. */
    private record Hooked(Runnable hook) implements ConvexFunction {
        @Override
        public double value(double[] x) {
            return Arrays.stream(x).map(entry -> (entry - 1) * (entry - 1) / 2).sum();
        }

        @Override
        public void prox(double[] v, double step, double[] out) {
            hook.run();
            Arrays.setAll(out, i -> (v[i] + step) / (1 + step));
        }
    }

    /** Four blocks that agree on one vector under an l1 penalty; each entry of the answer is 3/4. */
    private static Problem consensus(IntFunction<Runnable> hooks) {
        int n = 2000;
        Problem.Builder builder = Problem.builder(4 * n);
        for (int i = 0; i < 4; i++) {
            builder.x(Block.of(new Hooked(hooks.apply(i)), LinearMap.identity(n))
                    .atRow(i * n)
                    .named("shard" + i));
        }
        return builder.y(Block.of(
                                Functions.l1(1), LinearMap.stackedIdentity(n, 4).negate())
                        .named("z"))
                .build();
    }

    private static Problem consensus() {
        return consensus(i -> () -> {});
    }

    private static void assertSolved(Result result) {
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.block("z")[7]).isCloseTo(0.75, within(1e-4));
    }

    @Test
    void theBlocksOfAGroupRunAtOnceOnForkJoinThreads() {
        CountDownLatch together = new CountDownLatch(4);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Solver solver = ParallelSolver.withThreads(4)) {
            assertSolved(solver.solve(consensus(i -> () -> {
                threads.add(Thread.currentThread());
                together.countDown();
                while (together.getCount() > 0) {
                    Thread.yield();
                }
            })));
        }
        threads.remove(Thread.currentThread());
        assertThat(threads).hasSize(3).hasOnlyElementsOfType(ForkJoinWorkerThread.class);
        assertThat(threads).as("threads left after close").allSatisfy(thread -> {
            thread.join(30_000);
            assertThat(thread.isAlive()).isFalse();
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void anExceptionInABlockReachesTheCallerAndSpoilsNothing(int threads) {
        RuntimeException cause = new ArithmeticException("broken");
        AtomicInteger calls = new AtomicInteger();
        Problem problem = consensus(i -> () -> {
            if (i == 2 && calls.incrementAndGet() == 2) {
                throw cause;
            }
        });
        try (Solver solver = ParallelSolver.withThreads(threads)) {
            assertThatThrownBy(() -> solver.solve(problem))
                    .isInstanceOf(BlockException.class)
                    .hasMessageContaining("shard2")
                    .cause()
                    .isSameAs(cause);
            assertSolved(solver.solve(consensus()));
        }
    }

    @Test
    void cancellingReturnsTheLastIterate() {
        try (Solver solver = ParallelSolver.withThreads(3)) {
            Result limited = solver.solve(consensus(), ENDLESS.withMaxIterations(2));
            Result byListener = solver.solve(consensus(), ENDLESS.withListener(progress -> progress.iteration() < 2));
            Thread caller = Thread.currentThread();
            AtomicInteger calls = new AtomicInteger();
            Result byInterrupt = solver.solve(
                    consensus(i -> () -> {
                        if (i == 3 && calls.incrementAndGet() == 2) {
                            caller.interrupt();
                        }
                    }),
                    ENDLESS);
            assertThat(Thread.interrupted()).as("the flag is kept").isTrue();
            assertThat(limited.status()).isEqualTo(Status.ITERATION_LIMIT);
            assertThat(List.of(byListener, byInterrupt)).allSatisfy(result -> {
                assertThat(result.status()).isEqualTo(Status.CANCELLED);
                assertThat(result.block("z")).containsExactly(limited.block("z"));
            });
            assertSolved(solver.solve(consensus(), Settings.defaults().withWarmStart(byInterrupt.warmStart())));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void everyTaskRunsOnceHoweverTheyAreDealt(int threads) {
        try (Solver solver = ParallelSolver.withThreads(threads)) {
            for (int count = 0; count < 200; count++) {
                AtomicIntegerArray runs = new AtomicIntegerArray(count);
                solver.forEach(count, runs::incrementAndGet);
                assertThat(IntStream.range(0, count).filter(k -> runs.get(k) != 1))
                        .isEmpty();
            }
        }
    }

    @Test
    void aTimeLimitEndsTheSolve() {
        try (Solver solver = ParallelSolver.withThreads(2)) {
            Result result = solver.solve(consensus(), ENDLESS.withTimeLimit(Duration.ofNanos(1)));
            assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
            assertThat(result.iterations()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void solvesNestAndRunSideBySide(int threads) throws Exception {
        ExecutorService callers = Executors.newFixedThreadPool(3);
        try (Solver solver = ParallelSolver.withThreads(threads)) {
            Callable<Result> nested = () -> solver.solve(
                    consensus(i -> () -> assertSolved(solver.solve(consensus()))), ENDLESS.withMaxIterations(2));
            double[] expected =
                    solver.solve(consensus(), ENDLESS.withMaxIterations(2)).multiplier();
            for (Future<Result> result : callers.invokeAll(Collections.nCopies(3, nested))) {
                assertThat(result.get().multiplier()).containsExactly(expected);
            }
        } finally {
            callers.shutdown();
        }
    }

    @Test
    void theCallersPoolOutlivesTheSolverAndMayCallIt() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(2);
        try (Solver solver = ParallelSolver.withPool(pool)) {
            Callable<Result> solve = () -> solver.solve(consensus());
            for (Future<Result> result : pool.invokeAll(Collections.nCopies(4, solve))) {
                assertSolved(result.get());
            }
        }
        assertThat(pool.isShutdown()).isFalse();
        pool.shutdown();
    }

    @Test
    void aClosedSolverAndABadCountAreRefused() {
        Solver solver = ParallelSolver.withThreads(2);
        solver.close();
        assertThatThrownBy(() -> solver.solve(consensus())).hasMessageContaining("closed");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ParallelSolver.withThreads(0))
                .withMessageContaining("threads");
    }
}
