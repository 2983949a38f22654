package io.gsadmm.cli.options;

import io.gsadmm.cli.table.DecimalMark;
import io.gsadmm.cli.table.Delimiter;
import io.gsadmm.cli.table.Table;
import io.gsadmm.cli.table.TableChoices;
import io.gsadmm.cli.table.TableFormat;
import io.gsadmm.cli.table.TableReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle how a table is read. */
public final class TableOptions {
    public static final String HEADING = "%nReading the table (all detected unless given):%n";

    @Option(
            names = "--exclude",
            paramLabel = "NAME",
            split = ",",
            description = "Columns to leave out. Put a name with a comma in double quotes.")
    private List<String> exclude = new ArrayList<>();

    @Option(names = "--header", negatable = true, description = "Whether the first row holds column names.")
    private @Nullable Boolean header;

    @Option(names = "--row-labels", negatable = true, description = "Whether the first column holds row labels.")
    private @Nullable Boolean rowLabels;

    @Option(names = "--delimiter", paramLabel = "WORD", description = "comma, semicolon, tab, space or bar.")
    private @Nullable Delimiter delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251 or shift_jis.")
    private @Nullable Charset encoding;

    @Option(names = "--skip-lines", paramLabel = "N", description = "Lines at the top to pass over.")
    private int skipLines;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet, by name or by number from 1.")
    private String sheet = "";

    @Option(names = "--transpose", description = "The variables, such as genes or taxa, are in the rows.")
    private boolean transpose;

    @Option(
            names = "--missing-value",
            paramLabel = "V",
            split = ",",
            description = "Numbers or words that stand for no value, such as -99.")
    private List<String> missingValues = new ArrayList<>();

    /** Reads a table and tells the user what was assumed. */
    public Table read(Path file, Warnings warnings, IntConsumer widthCheck) {
        return read(file, warnings, widthCheck, List.of());
    }

    /** The same, keeping the words of some columns as their levels. */
    public Table read(Path file, Warnings warnings, IntConsumer widthCheck, List<String> coded) {
        Flags.atLeast("--skip-lines", skipLines, 0);
        List<String> names = exclude.stream()
                .map(name -> name.replaceAll("^\"(.*)\"$", "$1"))
                .toList();
        var format = new TableFormat(encoding, delimiter, decimal, header, rowLabels, skipLines, names);
        Table table = new TableReader(format, new TableChoices(sheet, transpose, missingValues, coded), widthCheck)
                .read(file);
        table.notes().forEach(note -> warnings.warn(file + ": " + note));
        return table;
    }
}
