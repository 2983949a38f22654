package io.gsadmm.cli.table;

/**
 * A cell, kept so that a message can point at it.
 *
 * @param line its line in the file
 * @param column its column's name
 * @param text what it holds
 */
record Place(long line, String column, String text) {

    /** Quotes a text from the file, cut short and with nothing in it that could drive a terminal. */
    static String quote(String text) {
        String cut = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return "'" + printable(cut) + "'";
    }

    static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
    }

    @Override
    public String toString() {
        return quote(text) + " (line " + line + ", column " + quote(column) + ")";
    }
}
