package io.gsadmm.cli.table;

/** What separates cells. When two fit a file equally well, the earlier one wins. */
public enum Delimiter {
    /** One tab. */
    TAB('\t'),
    /** One semicolon. */
    SEMICOLON(';'),
    /** One vertical bar. */
    BAR('|'),
    /** One comma. */
    COMMA(','),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    final char character;

    Delimiter(char character) {
        this.character = character;
    }
}
