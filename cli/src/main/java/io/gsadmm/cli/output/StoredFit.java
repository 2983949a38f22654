package io.gsadmm.cli.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run of {@code regress} left in its folder.
 *
 * @param indicators the columns whose values became features named {@code column=value}
 * @param positiveClass empty for the squared loss
 * @param libsvm whether the data were a LIBSVM file
 */
public record StoredFit(
        double intercept,
        Map<String, Double> coefficients,
        List<String> indicators,
        String positiveClass,
        String status,
        boolean libsvm) {
    /** The summary's {@code input} for a LIBSVM file. */
    public static final String LIBSVM = "libsvm";

    public static final String COEFFICIENTS = "coefficients.csv";

    /** Throws an {@link IllegalArgumentException} if the folder holds no such run. */
    public static StoredFit read(Path folder) {
        try {
            JsonNode summary = new ObjectMapper()
                    .readTree(folder.resolve(OutputFolder.SUMMARY).toFile());
            if (!summary.path("command").asText().equals("regress")) {
                throw new IOException("its summary is of another command");
            }
            List<CsvRecord> rows;
            try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(folder.resolve(COEFFICIENTS))) {
                rows = csv.stream().skip(1).toList();
            }
            Map<String, Double> coefficients = new LinkedHashMap<>();
            rows.stream()
                    .skip(1)
                    .forEach(row -> coefficients.put(Csv.unguarded(row.getField(0)), Double.valueOf(row.getField(1))));
            List<String> indicators = new ArrayList<>();
            summary.path("indicators").forEach(name -> indicators.add(name.asText()));
            boolean logistic = summary.path("loss").asText().equals("logistic");
            return new StoredFit(
                    Double.parseDouble(rows.get(0).getField(1)),
                    coefficients,
                    indicators,
                    logistic ? summary.path("positive_class").asText("1") : "",
                    summary.path("status").asText(),
                    summary.path("input").asText().equals(LIBSVM));
        } catch (IOException
                | UncheckedIOException
                | CsvParseException
                | IndexOutOfBoundsException
                | NumberFormatException e) {
            throw new IllegalArgumentException(
                    "--fit " + folder + " holds no whole run of regress: " + e.getMessage(), e);
        }
    }
}
