package io.gsadmm.cli.table;

import java.util.List;

/**
 * What the user wants of a table, beyond how its text is read.
 *
 * @param sheet a workbook's sheet, by name or by number from 1; empty for the first that holds numbers
 * @param transpose whether the variables are in the rows
 * @param missingValues further words and numbers that stand for no value
 * @param coded columns whose words are kept, as numbers of their levels
 */
public record TableChoices(String sheet, boolean transpose, List<String> missingValues, List<String> coded) {
    public static final TableChoices NONE = new TableChoices("", false, List.of(), List.of());
}
