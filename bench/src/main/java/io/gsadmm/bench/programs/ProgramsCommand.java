package io.gsadmm.bench.programs;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.bench.output.Folder;
import io.gsadmm.bench.output.Sheet;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.serial.SerialSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run programs}. */
@Command(
        name = "programs",
        description = "Solve LPs and QPs beside OSQP, SCS, Clarabel and ojAlgo, each on one thread.")
public final class ProgramsCommand implements Callable<Integer> {
    private static final double SHIFT_SECONDS = 0.01;
    private static final double TOLERANCE = 1e-6;
    /** Its default. */
    private static final double CLARABEL_TOLERANCE = 1e-8;

    private static final int WARM_UP_PASSES = 3;
    private static final int TIMED_ITERATIONS = 1000;

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "Folders of MPS files, each with an answers.tsv.")
    private List<Path> folders = List.of();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "By default gsadmm,no-finish,osqp,scs,clarabel,ojalgo,iteration."
                    + " The last compares an iteration's time with OSQP's.")
    private List<String> solvers = List.of("gsadmm", "no-finish", "osqp", "scs", "clarabel", "ojalgo", "iteration");

    @Option(names = "--python", paramLabel = "PROGRAM", description = "A Python with SciPy, osqp, scs and clarabel.")
    private String python = "python3";

    @Option(names = "--seconds", paramLabel = "V", description = "The limit for each solve; by default 4.")
    private double seconds = 4;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for programs.csv.")
    private Path out = Path.of("");

    private final Solver serial = SerialSolver.create();

    @Override
    public Integer call() throws IOException {
        Folder folder = Folder.open(out);
        List<Case> cases = new ArrayList<>();
        for (Path source : folders) {
            cases.addAll(Case.in(source));
        }
        Sheet all = new Sheet(List.of("solver", "problem", "verdict", "seconds", "iterations"));
        Sheet summary = new Sheet(List.of("solver", "right", "wrong", "unsolved", "shifted geometric mean, ms"));
        for (String name : solvers) {
            if (name.equals("iteration")) {
                compareIterations(cases);
            } else {
                summary.add(tally(name, cases, answers(name, cases), all));
            }
        }
        System.out.print(summary.markdown());
        folder.write("programs.csv", all.csv());
        return 0;
    }

    private List<Answer> answers(String name, List<Case> cases) throws IOException {
        if (name.equals("gsadmm") || name.equals("no-finish")) {
            Settings settings = Settings.defaults()
                    .withFinish(name.equals("gsadmm"))
                    .withMaxIterations(Integer.MAX_VALUE)
                    .withTimeLimit(Duration.ofMillis((long) (1000 * seconds)));
            warmUp(cases, settings);
            return cases.stream()
                    .map(each -> Ours.best(() -> Ours.solve(each.data(), serial, settings)))
                    .toList();
        }
        Require.that(Set.of("osqp", "scs", "clarabel", "ojalgo").contains(name), "no solver is named %s", name);
        List<Answer> answers = new ArrayList<>();
        try (Peer peer = new Peer(name, python)) {
            for (Case each : cases) {
                answers.add(
                        peer.solve(each.data(), seconds, name.equals("clarabel") ? CLARABEL_TOLERANCE : TOLERANCE, 0));
            }
        }
        return answers;
    }

    private void warmUp(List<Case> cases, Settings settings) {
        for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
            cases.forEach(each -> Ours.solve(each.data(), serial, settings.withMaxIterations(300)));
        }
    }

    /** An answer that is not right is charged the whole limit. */
    private List<String> tally(String name, List<Case> cases, List<Answer> answers, Sheet all) {
        Map<Answer.Verdict, Integer> counts = new EnumMap<>(Answer.Verdict.class);
        double logarithms = 0;
        for (int k = 0; k < cases.size(); k++) {
            Answer answer = answers.get(k);
            Answer.Verdict verdict =
                    answer.judge(cases.get(k).data(), cases.get(k).known());
            counts.merge(verdict, 1, Integer::sum);
            logarithms += Math.log(
                    SHIFT_SECONDS + (verdict == Answer.Verdict.RIGHT ? Math.min(seconds, answer.seconds()) : seconds));
            all.add(List.of(
                    name,
                    cases.get(k).name(),
                    verdict.name().toLowerCase(Locale.ROOT),
                    Texts.format("%.5f", answer.seconds()),
                    Integer.toString(answer.iterations())));
        }
        List<String> row = new ArrayList<>(List.of(name));
        Arrays.stream(Answer.Verdict.values())
                .forEach(verdict -> row.add(counts.getOrDefault(verdict, 0).toString()));
        row.add(Texts.format("%.1f", 1000 * (Math.exp(logarithms / cases.size()) - SHIFT_SECONDS)));
        return row;
    }

    /** On the cases that take both solvers all the timed iterations, with their tests and refactorisations. */
    private void compareIterations(List<Case> cases) throws IOException {
        Settings settings =
                Settings.defaults().withFinish(false).withTolerance(1e-12).withMaxIterations(TIMED_ITERATIONS);
        warmUp(cases, settings);
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        try (Peer osqp = new Peer("osqp", python)) {
            for (Case each : cases) {
                Answer ours = Ours.best(() -> Ours.solve(each.data(), serial, settings));
                Answer theirs = osqp.solve(each.data(), seconds, 1e-12, TIMED_ITERATIONS);
                if (ours.iterations() == TIMED_ITERATIONS && theirs.iterations() == TIMED_ITERATIONS) {
                    ratios.addValue(ours.loopSeconds() / theirs.loopSeconds());
                }
            }
        }
        System.out.println(Texts.format(
                "an iteration over one of OSQP, on %d problems: median %.2f, from %.2f to %.2f",
                ratios.getN(), ratios.getPercentile(50), ratios.getMin(), ratios.getMax()));
    }
}
