package io.gsadmm.bench.programs;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.bench.output.Sheet;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.examples.Control;
import io.gsadmm.examples.Scenarios;
import io.gsadmm.examples.Vehicles;
import io.gsadmm.model.qp.internal.ProgramData;
import io.gsadmm.modelling.Model;
import io.gsadmm.modelling.PreparedModel;
import io.gsadmm.modelling.Solution;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench/run examples}. */
@Command(name = "examples", description = "Time the examples: beside OSQP and Clarabel, and solved again.")
public final class ExamplesCommand implements Callable<Integer> {
    private static final double TOLERANCE = 1e-6;
    private static final int TURNS = 3;
    private static final double WARM_UP_SECONDS = 8;

    @Option(names = "--python", paramLabel = "PROGRAM", description = "A Python with SciPy, osqp and clarabel.")
    private String python = "python3";

    @Option(names = "--seconds", paramLabel = "V", description = "The limit for a peer's solve; by default 30.")
    private double seconds = 30;

    private final Sheet sheet =
            new Sheet(List.of("example", "solver", "status", "seconds", "iterations", "error of the objective"));

    @Override
    public Integer call() throws IOException {
        Scenarios plan = new Scenarios(500);
        compare("scenarios", plan.model, Flat.of(plan));
        Vehicles fleet = new Vehicles(10_000);
        compare("vehicles", fleet.model, Flat.of(fleet));
        System.out.print(sheet.markdown());
        for (int turn = 0; turn < TURNS; turn++) {
            System.out.println(control());
        }
        return 0;
    }

    /** Our time includes deriving the blocks, as the peers' includes their set-up. */
    private void compare(String name, Model model, ProgramData flat) throws IOException {
        double optimum = flat.program()
                .solve(SerialSolver.create(), Settings.defaults().withTolerance(1e-10))
                .objective();
        for (int threads : new int[] {Runtime.getRuntime().availableProcessors(), 1}) {
            try (Solver solver = ParallelSolver.withThreads(threads)) {
                double fastest = Double.POSITIVE_INFINITY;
                Solution solution = model.solve(solver);
                for (double spent = 0; spent < WARM_UP_SECONDS; ) {
                    long start = System.nanoTime();
                    solution = model.solve(solver);
                    double taken = (System.nanoTime() - start) / 1e9;
                    fastest = Math.min(fastest, taken);
                    spent += taken;
                }
                add(
                        name,
                        "gsadmm on " + threads,
                        solution.status().name().toLowerCase(Locale.ROOT),
                        fastest,
                        solution.iterations(),
                        solution.objective() / optimum);
            }
        }
        for (String peerName : List.of("clarabel", "osqp")) {
            try (Peer peer = new Peer(peerName, python)) {
                // A peer gets the loosest of its tolerances at which the objective is as accurate as ours must be.
                double tolerance = TOLERANCE;
                Answer best = peer.solve(flat, seconds, tolerance, 0);
                while (best.status().equals("solved")
                        && Math.abs(best.objective(flat) / optimum - 1) > TOLERANCE
                        && tolerance > TOLERANCE * TOLERANCE) {
                    tolerance /= 10;
                    best = peer.solve(flat, seconds, tolerance, 0);
                }
                for (int turn = 1; turn < TURNS && best.seconds() < seconds / TURNS; turn++) {
                    Answer again = peer.solve(flat, seconds, tolerance, 0);
                    best = again.seconds() < best.seconds() ? again : best;
                }
                add(
                        name,
                        peerName,
                        best.status(),
                        best.seconds(),
                        best.iterations(),
                        best.x().length == 0 ? Double.NaN : best.objective(flat) / optimum);
            }
        }
    }

    private void add(String name, String solver, String status, double taken, int iterations, double ratio) {
        sheet.add(List.of(
                name,
                solver,
                status,
                Texts.format("%.3f", taken),
                Integer.toString(iterations),
                Texts.format("%.0e", Math.abs(ratio - 1))));
    }

    /** Each step is solved again and afresh in turn, on one thread. */
    private static String control() {
        Solver solver = SerialSolver.create();
        Control control = new Control(Control.disturbed());
        Random noise = new Random(2);
        long again = 0;
        long afresh = 0;
        long stating = 0;
        try (PreparedModel prepared = control.model.prepare(solver)) {
            Solution plan = prepared.solve();
            for (int step = 0; step < Control.STEPS; step++) {
                double[] state = control.measure(plan, noise);
                long began = System.nanoTime();
                Model restated = new Control(state).model;
                long start = System.nanoTime();
                stating += start - began;
                plan = prepared.setRightHandSide(control.start, state).solve();
                long middle = System.nanoTime();
                Solution fresh = restated.solve(solver);
                afresh += System.nanoTime() - middle;
                again += middle - start;
                if (plan.status() != Status.SOLVED
                        || !(Math.abs(plan.objective() / fresh.objective() - 1) < 10 * TOLERANCE)) {
                    throw new IllegalStateException("wrong answer: " + plan + " beside " + fresh);
                }
            }
        }
        return Texts.format(
                "control: %.2f ms solved again, %.2f ms afresh, %.1f times as fast; %.1f with stating the model afresh",
                again / 1e6 / Control.STEPS,
                afresh / 1e6 / Control.STEPS,
                (double) afresh / again,
                (double) (afresh + stating) / again);
    }
}
