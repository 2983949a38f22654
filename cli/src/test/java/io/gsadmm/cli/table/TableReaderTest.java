package io.gsadmm.cli.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN = "a,b,c\n1.5,-2,3\n4,0.25,1234.5\n7,8,-9\n";
    private static final double[][] VALUES = {{1.5, -2, 3}, {4, 0.25, 1234.5}, {7, 8, -9}};

    private static Table read(byte[] bytes, TableFormat format) throws IOException {
        return new TableReader(format, TableChoices.NONE, width -> {}).read(new ByteArrayInputStream(bytes));
    }

    private static Table read(String text) throws IOException {
        return read(text.getBytes(UTF_8), TableFormat.detect());
    }

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(bytes)) {
            zip.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n  \n,,\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace(",", ";"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", "|"),
                CLEAN.replace(",", " \t  "),
                CLEAN.replace(",", ", "),
                CLEAN.replace(",", ";").replace(".", ","),
                CLEAN.replace(",", " ").replace(".", ","),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(".", ","),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace(",", ";").replace(".", ",").replace("1234", "1.234"),
                CLEAN.replace(",", ";").replace("1234", "1\u00a0234"),
                CLEAN.replace("-2", "\u22122").replace("-9", "(9)").replace("1.5", "+15E-1"),
                CLEAN.replace("-2", "2-").replace("7", "\uff17"),
                "Growth by sector\n\n" + CLEAN,
                "Growth by sector,,\nRows,3,\n,,\n" + CLEAN,
                "sep=;\n" + CLEAN.replace(",", ";"),
                "Growth by each sector\n" + CLEAN.replace(",", " ") + "Source: the Bureau\n",
                "```csv\n" + CLEAN + "```\n",
                "# made today\n# " + CLEAN,
                "# " + CLEAN.replace(",", " "),
                "goods,goods,services\n" + CLEAN,
                CLEAN.replace("c\n", "c\nkg,kg,m\n"),
                CLEAN + "\nSource: the Bureau,,\n",
                CLEAN.replace("\n", ",note\n"),
                ",a,b,c\n0,1.5,-2,3\n1,4,0.25,1234.5\n2,7,8,-9\n",
                "\"\",\"a\",\"b\",\"c\"\n\"1\",1.5,-2,3\n\"2\",4,0.25,1234.5\n\"3\",7,8,-9\n",
                "\"a\" \"b\" \"c\"\n\"1\" 1.5 -2 3\n\"2\" 4 0.25 1234.5\n\"3\" 7 8 -9\n",
                "a\tb\tc\nx\t1.5\t-2\t3\ny\t4\t0.25\t1234.5\nz\t7\t8\t-9\n",
                "year,a,b,c\n2001,1.5,-2,3\n2002,4,0.25,1234.5\n2003,7,8,-9\n",
                "taxon,a,b,c\nk;p;c,1.5,-2,3\nk;p;d,4,0.25,1234.5\nk;q;e,7,8,-9\n",
                "day,a,b,c\n1.1.2020,1.5,-2,3\n2.1.2020,4,0.25,1234.5\n3.1.2020,7,8,-9\nTotal,12.5,6.25,1228.5\n");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormGivesTheCleanTable(String text) throws IOException {
        Table table = read(text);
        assertThat(table.names()).containsExactly("a", "b", "c");
        assertThat(table.rows()).isDeepEqualTo(VALUES);
    }

    @Test
    void everyEncodingKeepsTheNames() throws IOException {
        String text = CLEAN.replace("a", "caf\u00e9 \u20ac");
        for (byte[] bytes : List.of(
                text.getBytes(UTF_8),
                ("\ufeff" + text).getBytes(UTF_8),
                ("\ufeff" + text).getBytes(UTF_16LE),
                ("\ufeff" + text).getBytes(UTF_16BE),
                text.getBytes(UTF_16LE),
                text.getBytes(UTF_16BE),
                text.getBytes(Charset.forName("windows-1252")),
                gzip("\ufeff" + text))) {
            Table table = read(bytes, TableFormat.detect());
            assertThat(table.names()).containsExactly("caf\u00e9 \u20ac", "b", "c");
            assertThat(table.rows()).isDeepEqualTo(VALUES);
        }
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("", "empty"),
                Arguments.of("a,b\n", "no rows of numbers"),
                Arguments.of("a,b,c\n1,2,3\n4,5\n", "ragged table: line 3 has 2 cells"),
                Arguments.of("a,b,c\n1,2\n4,5,6\n", "ragged table: line 2 has 2 cells"),
                Arguments.of("1,2\n4,5,6\n7,8,9\n", "ragged table: line 1 has 2 cells"),
                Arguments.of("a,b\n1,2\n3,4,5\n6,7\n", "ragged table: line 3 has 3 cells"),
                Arguments.of("a,b\n1,5,2,5\n3,5,4,5\n", "a cell that holds a comma needs quotes"),
                Arguments.of("a,b\n1.5,2,3\n4.5,5,6\n", "one cell fewer"),
                Arguments.of("x\n1,5\n2,25\n", "decimal commas"),
                Arguments.of(CLEAN.replace("1.5", "Inf"), "'Inf' (line 2, column 'a') is not a finite number"),
                Arguments.of(CLEAN.replace("1.5", "about 1.5"), "'about 1.5' (line 2, column 'a')"),
                Arguments.of(CLEAN.replace("8", "1e999"), "'1e999' (line 4, column 'b')"),
                Arguments.of(CLEAN.replace("8", "8f"), "'8f' (line 4, column 'b')"),
                Arguments.of(CLEAN.replace("8", "#DIV/0!"), "'#DIV/0!' (line 4, column 'b')"),
                Arguments.of(CLEAN.replace("1.5,-2,3", "x,y,3"), "'x' (line 2, column 'a')"),
                Arguments.of("a,b\n5%,1\n6%,2\n", "'5%' (line 2, column 'a')"),
                Arguments.of("a;b\n1,234;5\n2,500;6\n", "--decimal"),
                Arguments.of("a;b\n1.234;5\n2.500;6\n", "--decimal"),
                Arguments.of("a;b\n1,5;5\n2.5;6\n", "'2.5' (line 3, column 'a') has another decimal mark than '1,5'"),
                Arguments.of("a,b\n1,2\nsecond part\n3,4\n", "line 3 holds only 'second part'"),
                Arguments.of("land,2019,2020,2021\nw,5,3,1\nx,2,9,4\ny,4,1,7\nz,8,2,2\n", "--header or --no-header"),
                Arguments.of("7157,672,1956\n" + "0.5,1.5,2.25\n".repeat(4), "--header or --no-header"),
                Arguments.of("PK\3\4....", "spreadsheet"),
                Arguments.of("a,b\n1,\0\0\n", "binary"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusalNamesTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(TableException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NaN", "n/a", "#N/A"})
    void missingValuesAreCountedAndPlaced(String gap) throws IOException {
        Table table = read(CLEAN.replace("1.5,-2", gap + "," + gap));
        assertThat(table.describeMissing()).contains("2 values", "row 1 (line 2), column 'a'");
        assertThat(table.completeRows().rows()).isDeepEqualTo(Arrays.copyOfRange(VALUES, 1, 3));
    }

    @Test
    void aLaterCellSettlesAnEarlierDoubt() throws IOException {
        assertThat(read("a;b\n1.234;1\n0,5;2\n").column(0)).containsExactly(1234, 0.5);
        assertThat(read("a;b\n1.234;1\n0.5;2\n").column(0)).containsExactly(1.234, 0.5);
        assertThat(read("a,b\n1.234,1\n2.500,2\n").column(0)).containsExactly(1.234, 2.5);
    }

    @Test
    void withoutAHeaderEveryRowIsData() throws IOException {
        Table table = read(CLEAN.substring(6));
        assertThat(table.names()).containsExactly("V1", "V2", "V3");
        assertThat(table.rows()).isDeepEqualTo(VALUES);
        assertThat(table.notes()).singleElement().asString().contains("--header");
        assertThat(read("7\n").rows()).isDeepEqualTo(new double[][] {{7}});
    }

    @Test
    void pandasDefaultNamesAreAHeader() throws IOException {
        assertThat(read(",0,1\n0,5,6\n1,7,8\n").rows()).isDeepEqualTo(new double[][] {{5, 6}, {7, 8}});
        assertThat(read("0,1\n" + "0.5,0.25\n".repeat(4)).rows()).hasDimensions(4, 2);
    }

    @Test
    void labelsAreKeptAndAnnounced() throws IOException {
        Table table = read("month,a\n2006-01-01,1\n2006-02-01,2\n");
        assertThat(table.labels()).containsExactly("2006-01-01", "2006-02-01");
        assertThat(table.notes()).containsExactly("the first column ('month') is taken as row labels");
    }

    @Test
    void repeatedNamesBecomeDistinct() throws IOException {
        assertThat(read("x,x,x.1,\n1,5,3,4\n").names()).containsExactly("x", "x.2", "x.1", "V4");
    }

    @Test
    void flagsOverruleEveryGuess() throws IOException {
        var format = new TableFormat(
                Charset.forName("windows-1251"), Delimiter.SEMICOLON, DecimalMark.COMMA, true, true, 2, List.of("30"));
        byte[] bytes = "1;2;3;4\r\n\r\n\u0436;10;20;30\n5;1.234;2,5;x\n".getBytes(format.encoding());
        Table table = read(bytes, format);
        assertThat(table.names()).containsExactly("10", "20");
        assertThat(table.rows()).isDeepEqualTo(new double[][] {{1234, 2.5}});
        assertThat(table.line(0)).isEqualTo(4);
    }

    @Test
    void truncatedGzipIsNotReadInPart() throws IOException {
        byte[] whole = gzip(CLEAN);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 9), TableFormat.detect()))
                .hasMessageContaining("cut short");
    }

    private static InputStream endless(String unit) {
        return new InputStream() {
            private long at;

            @Override
            public int read() {
                return unit.charAt((int) (at++ % unit.length()));
            }
        };
    }

    @Test
    void endlessInputMeetsALimit() {
        var reader = new TableReader(TableFormat.detect(), TableChoices.NONE, width -> {}, 1 << 20);
        assertThatThrownBy(() -> reader.read(endless("1,2\n"))).hasMessageContaining("more than the 1 MiB");
        assertThatThrownBy(() -> reader.read(endless("1,"))).hasMessageContaining("limit of 100000 columns");
        assertThatThrownBy(() -> reader.read(endless("1"))).hasMessageContaining("more than 65536 characters");
    }
}
