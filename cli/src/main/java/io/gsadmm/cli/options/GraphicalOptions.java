package io.gsadmm.cli.options;

import io.gsadmm.Workers;
import io.gsadmm.cli.table.Listing;
import io.gsadmm.cli.table.Suspicions;
import io.gsadmm.cli.table.Table;
import io.gsadmm.model.graphical.Correlation;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.Scale;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The flags of the graphical models, and the way from a file to the matrix that they fit. */
public final class GraphicalOptions {
    public static final String DATA_HELP =
            "A table with one observation a row and one variable a column: CSV or the like, or xlsx.";

    private static final int ORDER = 20;

    /** Every fit holds more than this many n x n matrices. The library refuses by the exact need, but later. */
    private static final int FEWEST_MATRICES = 6;

    enum Input {
        SAMPLES,
        COVARIANCE
    }

    @Option(
            names = "--input",
            paramLabel = "samples|covariance",
            order = ORDER,
            description = "Whether DATA holds observations (default), or their covariance or correlation matrix.")
    public Input input = Input.SAMPLES;

    @Option(
            names = "--scale",
            paramLabel = "correlation|covariance",
            order = ORDER + 1,
            description = "The matrix to fit: the correlation (default), or the covariance in the data's units.")
    public Scale scale = Scale.CORRELATION;

    @Option(
            names = "--penalize-diagonal",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            order = ORDER + 2,
            description = "Whether nu also applies to the diagonal of S (default: it does).")
    public boolean penalizeDiagonal;

    @Option(
            names = "--missing",
            paramLabel = "drop-rows|pairwise",
            order = ORDER + 3,
            description = "For empty, NA and NaN cells: leave out their rows, or use for each pair of variables the"
                    + " rows that have both (default: refuse).")
    private @Nullable Missing missing;

    @Option(
            names = "--correlation",
            paramLabel = "WORD",
            order = ORDER + 4,
            description = "pearson (default); for ordinal or skewed data, spearman or kendall, which use ranks.")
    public Correlation correlation = Correlation.PEARSON;

    @ArgGroup(validate = false, order = 2, heading = TableOptions.HEADING)
    private TableOptions format = new TableOptions();

    /** {@code workers} is asked once the file is read. */
    public DataSet read(Path file, Warnings warnings, Supplier<Workers> workers) {
        Flags.require(
                correlation == Correlation.PEARSON || (input == Input.SAMPLES && scale == Scale.CORRELATION),
                "ranks need the observations, and have no covariance: --correlation excludes --input covariance"
                        + " and --scale covariance");
        Table table = format.read(file, warnings, GraphicalOptions::requireRoom);
        return warnings.about(
                file,
                warn -> input == Input.COVARIANCE
                        ? ofCovariance(file, table, warn)
                        : ofSamples(file, table, warn, workers));
    }

    private static void requireRoom(int variables) {
        long needed = (long) FEWEST_MATRICES * Double.BYTES * variables * variables;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new IllegalArgumentException("a network of " + variables + " variables needs more than "
                    + (needed >> 20) + " MiB, but the Java heap has " + (heap >> 20) + " MiB; raise it with -Xmx in"
                    + " JAVA_OPTS, or give --transpose if its variables are in its rows");
        }
    }

    private DataSet ofCovariance(Path file, Table table, Consumer<String> warn) {
        double[][] covariance = SquareTable.covariance(table, warn);
        List<String> names = SquareTable.names(table);
        requireVariation(names, j -> covariance[j][j] == 0);
        return new DataSet(file, names, Covariances.ofCovariance(covariance, scale, names), null);
    }

    private DataSet ofSamples(Path file, Table given, Consumer<String> warn, Supplier<Workers> workers) {
        Suspicions.about(given, true).forEach(warn);
        if (SquareTable.looksLikeCovariance(given.rows())) {
            warn.accept("the table is square and symmetric, but is read as observations; if it is a covariance or"
                    + " correlation matrix, give --input covariance");
        }
        Table table = Missing.settle(missing, "drop-rows|pairwise", given, warn);
        double[][] samples = table.rows();
        Flags.require(samples.length > 1, "a covariance needs at least 2 rows of data, but there is 1");
        requireVariation(table.names(), table::isConstant);
        double[][] matrix = Covariances.of(samples, scale, correlation, table.names(), workers.get());
        return new DataSet(file, table.names(), matrix, samples);
    }

    private void requireVariation(List<String> names, IntPredicate constant) {
        if (scale == Scale.COVARIANCE && penalizeDiagonal) {
            return;
        }
        List<String> flat = IntStream.range(0, names.size())
                .filter(constant)
                .mapToObj(names::get)
                .toList();
        if (!flat.isEmpty()) {
            throw new IllegalArgumentException("no variation in " + Listing.columns(flat) + ". A constant has "
                    + (scale == Scale.CORRELATION ? "no correlation" : "an unbounded precision")
                    + ": leave it out with --exclude, or fit with --scale covariance --penalize-diagonal");
        }
    }
}
