package io.gsadmm.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code bench/run jmh}. */
@Command(name = "jmh", description = "Run JMH with the given arguments: -l lists the benchmarks, -lp their parameters.")
final class JmhCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ARGUMENT", description = "Passed to JMH; without any, it shows JMH's own options.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<String> passed = new ArrayList<>(arguments.isEmpty() ? List.of("-h") : arguments);
        if (!passed.contains("-foe")) {
            // A benchmark whose answer is wrong must fail the command.
            passed.addAll(0, List.of("-foe", "true"));
        }
        org.openjdk.jmh.Main.main(passed.toArray(String[]::new));
        return 0;
    }
}
