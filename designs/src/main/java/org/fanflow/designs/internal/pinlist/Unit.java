package org.fanflow.designs.internal.pinlist;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A unit of length, in the spellings that tables use. */
enum Unit {
    MM(1_000_000, "mm|millimet(?:er|re)s?|мм"),
    UM(1000, "[uµμ]m|microns?|micromet(?:er|re)s?|мкм"),
    NM(1, "nm|nanomet(?:er|re)s?"),
    CM(10_000_000, "cm|centimet(?:er|re)s?"),
    MIL(25_400, "mils?|thou"),
    INCH(25_400_000, "in|inch(?:es)?|\"");

    private static final Pattern IN_AS_UNIT = Pattern.compile("(?im)\\bunits?[:=,;(\\h\"]++in[.,;)\\h\"]*+$");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}]+");

    final long nanometres;
    private final Pattern spellings;

    Unit(long nanometres, String spellings) {
        this.nanometres = nanometres;
        this.spellings = Pattern.compile(spellings, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    static @Nullable Unit named(String word) {
        for (Unit unit : values()) {
            if (unit.spellings.matcher(word).matches()) {
                return unit;
            }
        }
        return null;
    }

    /** The units that a sentence mentions. There, "in" is just a word, unless it is all that follows "Units". */
    static Set<Unit> mentionedIn(String sentence) {
        Set<Unit> units = IN_AS_UNIT.matcher(sentence).find() ? EnumSet.of(INCH) : EnumSet.noneOf(Unit.class);
        // A size such as "0.8 mm pitch" describes the part, and says nothing about the table.
        for (String word : NO_LETTER.split(sentence.replaceAll("\\d\\s?\\p{L}+", " "))) {
            Unit unit = word.equalsIgnoreCase("in") ? null : named(word);
            if (unit != null) {
                units.add(unit);
            }
        }
        return units;
    }

    /** Whether a length of a thousand of these can occur in a package. */
    boolean comesInThousands() {
        return nanometres < MM.nanometres;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
