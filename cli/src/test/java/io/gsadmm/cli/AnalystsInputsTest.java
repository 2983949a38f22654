package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.cli.table.Suspicions;
import io.gsadmm.cli.table.Table;
import io.gsadmm.cli.table.TableChoices;
import io.gsadmm.cli.table.TableFormat;
import io.gsadmm.cli.table.TableReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalystsInputsTest extends CommandTest {
    /** Answers from 1 to 6 in the columns a to d, with one more column that is worked out from each row. */
    private Path survey(String name, BiFunction<Integer, int[], Object> extra) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("a,b," + name + ",c,d"));
        for (int i = 0; i < 60; i++) {
            int[] row = random.ints(4, 1, 7).toArray();
            lines.add(row[0] + "," + row[1] + "," + extra.apply(i, row) + "," + row[2] + "," + row[3]);
        }
        return file(lines);
    }

    private Invocation glasso(Object... words) throws IOException {
        return run(Stream.concat(Stream.of("glasso --nu 0.1"), Stream.of(words)).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {-99, -999, 9999, 99})
    void aCodeForMissingValuesIsNamedAndCanBeDeclared(int code) throws IOException {
        Path coded = survey("e", (i, row) -> i % 20 == 3 ? code : 1 + i * i % 5);
        assertThat(glasso(coded).solved().err()).contains("--missing-value " + code, "'e'");
        Invocation declared = glasso(coded, "--missing pairwise --missing-value " + code + ",refused")
                .solved();
        Path empty = survey("e", (i, row) -> i % 20 == 3 ? "" : 1 + i * i % 5);
        assertThat(declared.err()).isEmpty();
        assertThat(declared.lines("edges.csv"))
                .isEqualTo(glasso(empty, "--missing pairwise").lines("edges.csv"));
    }

    @Test
    void countersKeysAndTotalsAreNamed() throws IOException {
        assertThat(glasso(survey("e", (i, row) -> 1000 + 7 * i % 60)).err())
                .contains("running number", "'e'", "--exclude");
        assertThat(glasso(survey("patientId", (i, row) -> i * i)).err()).contains("identifier", "'patientId'");
        assertThat(glasso(survey("score", (i, row) -> row[0] + row[2] + row[3])).err())
                .contains("'score' is the sum or the mean of columns 'a', 'c', 'd'");
        assertThat(glasso(survey("e", (i, row) -> row[0] * row[1])).err()).isEmpty();
    }

    @ParameterizedTest
    @Tag("shared")
    @ValueSource(
            strings = {
                "bfi.csv",
                "breast_cancer.csv",
                "diabetes.csv",
                "digits.csv",
                "soil_clr.csv",
                "us_employment_growth.csv",
                "sp500_logreturns.csv.gz",
                "all_leukemia_top1000.csv.gz"
            })
    void cleanDataRaiseNoSuspicion(String name) {
        Table table = new TableReader(TableFormat.detect(), TableChoices.NONE, width -> {})
                .read(Invocation.SHARED.resolve("data").resolve(name));
        assertThat(Suspicions.about(table, true)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!Series_title\t\"x\"\n!Sample_taxid\t9606\t9606\t9606\t9606\n!series_matrix_table_begin\nID_REF",
                "# Constructed from biom file\n#OTU ID"
            })
    void genesInRowsAreHintedAtAndTransposed(String head) throws IOException {
        Path genes = file(head + "\ts1\ts2\ts3\ts4\n11\t1\t2\t3\t5\n22\t2\t1\t4\t6\n35\t9\t7\t8\t1\n47\t0\t3\t1\t2\n");
        assertThat(glasso(genes).err()).contains("--transpose");
        assertThat(glasso(genes, "--transpose --exclude 47").solved().matrix("sparse.csv"))
                .isDeepEqualTo(
                        glasso(file("x,y,z\n1,2,9\n2,1,7\n3,4,8\n5,6,1\n")).matrix("sparse.csv"));
    }

    @ParameterizedTest
    @CsvSource({"no, yes", "FALSE, TRUE", "1, 2", "benign, Malignant"})
    void twoClassesMayBeWrittenAnyhow(String negative, String positive) throws IOException {
        String flags = "regress --response y --loss logistic --alpha 0.05";
        Invocation words = run(flags, survey("y", (i, row) -> row[0] + i % 3 > 4 ? positive : negative))
                .solved();
        assertThat(words.text("positive_class")).isEqualTo(positive);
        assertThat(words.lines("coefficients.csv"))
                .isEqualTo(run(flags, survey("y", (i, row) -> row[0] + i % 3 > 4 ? 1 : 0))
                        .lines("coefficients.csv"));
    }

    @Test
    void textBecomesIndicatorsOnRequest() throws IOException {
        Path data = survey("region", (i, row) -> row[0] > 3 ? "north" : i % 2 == 0 ? "east" : "west");
        String flags = "regress --response a --loss squared --alpha 0.1";
        assertThat(run(flags, data).solved().err()).contains("'region'", "--indicators");
        assertThat(run(flags, data, "--indicators region").solved().lines("coefficients.csv"))
                .contains("region=east,0")
                .anyMatch(line -> line.startsWith("region=north,2."));
    }

    @Test
    void aChosenFitPredictsNewRowsByColumnName() throws IOException {
        Path data = survey("region", (i, row) -> row[0] + row[1] > 7 ? "north" : "south");
        Invocation fit = run("regress --response a --loss squared --indicators region --folds 5", data)
                .solved();
        assertThat(fit.lines("path.csv")).hasSizeGreaterThan(10);
        Map<String, Double> w = new HashMap<>();
        fit.lines("coefficients.csv").stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> w.put(cells[0], Double.valueOf(cells[1])));
        Invocation predicted = run("predict", file("d,c,region,b\n1,2,north,3\n1,2,south,\n"), "--fit", fit.folder());
        assertThat(Double.parseDouble(predicted.lines("predictions.csv").get(1).substring(2)))
                .isCloseTo(
                        w.get("(intercept)") + w.get("d") + 2 * w.get("c") + 3 * w.get("b") + w.get("region=north"),
                        within(1e-12));
        assertThat(predicted.lines("predictions.csv")).endsWith("2,");
        run("predict", file("d,c\n1,2\n"), "--fit", fit.folder()).refused("the fit's feature");
        Invocation.into(fit.folder(), "predict", data, "--fit", fit.folder()).refused("would be lost");
    }

    @Test
    void aWorkbookReadsAsItsText() throws IOException {
        Path book = scratch.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook writer = new Workbook(out, "test", "1.0")) {
            writer.newWorksheet("About").value(0, 0, "Employment");
            Worksheet sheet = writer.newWorksheet("Data");
            List<String> lines = example();
            sheet.value(2, 0, "when");
            for (int i = 0; i < lines.size(); i++) {
                String[] cells = lines.get(i).split(",", -1);
                for (int j = 0; j < cells.length; j++) {
                    if (i == 0) {
                        sheet.value(2, j + 1, cells[j]);
                    } else {
                        sheet.value(i + 2, 0, LocalDate.of(2006, 1, 1).plusMonths(i));
                        sheet.style(i + 2, 0).format("mmm yyyy").set();
                        sheet.value(i + 2, j + 1, Double.parseDouble(cells[j]));
                    }
                }
            }
        }
        assertThat(glasso(book).solved().lines("edges.csv"))
                .isEqualTo(glasso(Invocation.EXAMPLE).lines("edges.csv"));
        assertThat(glasso(book, "--sheet 2").solved().err()).doesNotContain("--sheet");
        glasso(book, "--sheet Other").refused("'About', 'Data'");
    }

    @Test
    void aWorkbookThatUnpacksTooFarIsRefused() throws IOException {
        Path bomb = scratch.resolve("bomb.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (long mebibytes = Runtime.getRuntime().maxMemory() / 6 >> 20; mebibytes >= 0; mebibytes--) {
                zip.write(new byte[1 << 20]);
            }
        }
        glasso(bomb).refused("unpacks to more than");
    }

    @Test
    void resamplingGivesTheSameBitsOnAnyThreadsAndRanksAreOffered() throws IOException {
        String flags = "--correlation spearman --resamples 30 --seed 4 --threads ";
        Invocation one = glasso(Invocation.EXAMPLE, flags + 1).solved();
        assertThat(one.number("resamples")).isEqualTo(30);
        assertThat(one.lines("edges.csv").get(0)).endsWith("weight,frequency,lower,upper");
        assertThat(one.lines("edges.csv"))
                .isEqualTo(glasso(Invocation.EXAMPLE, flags + 3).lines("edges.csv"));
        glasso(Invocation.EXAMPLE, "--correlation kendall --scale covariance").refused("--correlation");
    }
}
