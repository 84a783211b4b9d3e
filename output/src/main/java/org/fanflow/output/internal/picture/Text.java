package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.List;

/** Measures, breaks and cleans text alike for every format, without opening a font. */
final class Text {
    private static final int REPLACEMENT = 0xFFFD;

    private Text() {}

    /** The width in sizes. An estimate that leans wide, since an SVG viewer may use another face. */
    static double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += width(text.charAt(i));
        }
        return width;
    }

    private static double width(char letter) {
        if (" ijlftrI.,:;!|'/()-".indexOf(letter) >= 0) {
            return 0.3;
        }
        if ("mwMW@%…".indexOf(letter) >= 0 || letter >= '\u2E80') {
            return 1;
        }
        return Character.isUpperCase(letter) ? 0.72 : letter < 0x80 ? 0.56 : 0.62;
    }

    /** Lines of at most {@code room} sizes, broken at blanks where there are any. */
    static List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = endOfFit(text, start, room);
            int blank = text.lastIndexOf(' ', end);
            if (end < text.length() && blank > start) {
                end = blank + 1;
            }
            lines.add(text.substring(start, end).strip());
            start = end;
        }
        return lines;
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room} sizes. */
    static String shorten(String text, double room) {
        return width(text) <= room ? text : text.substring(0, endOfFit(text, 0, room - 1)) + "…";
    }

    private static int endOfFit(String text, int start, double room) {
        int end = start;
        double width = 0;
        do {
            width += width(text.charAt(end));
            end = text.offsetByCodePoints(end, 1);
        } while (end < text.length() && width + width(text.charAt(end)) <= room);
        return end;
    }

    /** Replaces what XML cannot hold, and the invisible characters that could hide or reorder their neighbours. */
    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(letter -> printable.appendCodePoint(printable(letter)));
        return printable.toString();
    }

    private static int printable(int letter) {
        if (Character.isWhitespace(letter)) {
            return ' ';
        }
        return switch (Character.getType(letter)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> REPLACEMENT;
            default -> letter;
        };
    }

    /** The same, as the text of an element or a quoted attribute. */
    static String inMarkup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Such as {@code 1 via} or {@code 2 vias}. */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
