package io.gsadmm.bench.scaling;

import static io.gsadmm.bench.output.Texts.format;

import io.gsadmm.bench.output.Sheet;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** What the report was measured on. */
final class Machine {
    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    private Machine() {}

    static Sheet describe(Study study) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        String collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .map(GarbageCollectorMXBean::getName)
                .collect(Collectors.joining(", "));
        Sheet sheet = new Sheet(List.of("part", "description"));
        sheet.add(List.of("processor", processor() + ", " + runtime.availableProcessors() + " logical cores"));
        sheet.add(List.of("system", System.getProperty("os.name") + ", " + System.getProperty("os.arch")));
        sheet.add(List.of("JVM", System.getProperty("java.vm.name") + " " + Runtime.version()));
        sheet.add(List.of("heap", format("up to %.1f GiB; %s", runtime.maxMemory() / 0x1p30, collectors)));
        sheet.add(List.of("back end", study.backend().toString()));
        sheet.add(List.of("JMH", study.effort().description()));
        return sheet;
    }

    private static String processor() throws IOException {
        List<String> lines = Files.isReadable(CPU_INFO) ? Files.readAllLines(CPU_INFO) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch")));
    }
}
