package io.gsadmm.bench.programs;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.qp.internal.MpsFile;
import io.gsadmm.model.qp.internal.ProgramData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/**
 * A program with a known answer.
 *
 * @param known the optimum, or the word infeasible or unbounded
 */
public record Case(String name, ProgramData data, String known) {
    /** The cases that a folder's answers.tsv lists, under a header, as a file and its answer. */
    public static List<Case> in(Path folder) throws IOException {
        Path table = folder.resolve("answers.tsv");
        Require.that(Files.isRegularFile(table), "there is no %s", table);
        List<String> lines = Files.readAllLines(table);
        List<Case> cases = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            try (InputStream in = Files.newInputStream(folder.resolve(cells[0]))) {
                MpsFile file = MpsFile.read(
                        cells[0].endsWith(".gz") ? new GZIPInputStream(in) : in, false, MpsFile.sizeLimit());
                cases.add(new Case(cells[0].replaceAll(".*/|\\..*", ""), file.data(), cells[1]));
            }
        }
        return cases;
    }
}
