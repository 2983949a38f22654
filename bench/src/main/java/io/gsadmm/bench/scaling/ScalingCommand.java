package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import io.gsadmm.bench.output.Folder;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.arguments.Require;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bench/run scaling}. */
@Command(name = "scaling", description = "Measure thread scaling (scaling.html, scaling.csv, scaling.json).")
public final class ScalingCommand implements Callable<Integer> {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path out = Path.of("");

    @Option(names = "--quick", description = "Fewer problems and samples: a few minutes at most.")
    private boolean quick;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to try; by default all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "NAME", description = "auto (the default), commons-math or openblas.")
    private Backend backend = Backend.AUTO;

    @Option(
            names = "--workload",
            paramLabel = "NAME",
            split = ",",
            description = "sharing, consensus, graphical, vehicles, scenarios or latent; by default all.")
    private List<Workload> workloads = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Grid grid = new Grid(Require.atLeast("--threads", threads, 1), quick);
        Backend loaded = Backends.of(backend).id();
        Folder folder = Folder.open(out);
        List<Workload> chosen = workloads.isEmpty()
                ? List.of(Workload.values())
                : workloads.stream().distinct().toList();
        Study study = new Study(grid, quick ? Effort.QUICK : Effort.FULL, loaded, chosen);
        Sheets sheets = new Sheets(study);
        Stream.of(sheets.summary(), sheets.projections(), sheets.paths(), sheets.growth(), sheets.overheads())
                .forEach(sheet -> System.out.print("\n" + sheet.markdown()));
        Report.write(study, folder);
        return 0;
    }
}
