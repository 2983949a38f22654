package io.gsadmm.cli.report;

/** Makes any name fit to be shown as text. */
final class Text {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xFFFD;

    private Text() {}

    /** Swaps the characters that XML forbids or a screen hides, such as NUL or half a surrogate pair, for signs. */
    static String visible(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean broken = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
            if (c < ' ') {
                result.appendCodePoint(CONTROL_PICTURES + c);
            } else {
                result.appendCodePoint(broken || Character.isISOControl(c) ? REPLACEMENT : c);
            }
        }
        return result.toString();
    }

    /** The visible text, escaped for an XML element or a double-quoted attribute. */
    static String xml(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
