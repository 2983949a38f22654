package io.gsadmm.cli.table;

/** The mark between a number's whole part and its fraction. The other mark may then group thousands. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT('.', ','),
    /** As in 1.234,5. */
    COMMA(',', '.');

    final char character;
    final char grouping;

    DecimalMark(char character, char grouping) {
        this.character = character;
        this.grouping = grouping;
    }
}
