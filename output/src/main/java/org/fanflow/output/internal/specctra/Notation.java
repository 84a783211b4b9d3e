package org.fanflow.output.internal.specctra;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.internal.specctra.Scale;
import org.locationtech.jts.geom.Coordinate;

/**
 * Spells names and numbers for one file, in every locale alike. Its y points up.
 *
 * @param declaresQuote if not, a name is quoted only where it cannot do without
 * @param nanometres how long {@code steps} are
 * @param decimals how many a number may have
 */
record Notation(char quote, boolean declaresQuote, long nanometres, long steps, int decimals) {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9_.]*");
    private static final Pattern ONE_TOKEN = Pattern.compile("[^\\s()]+");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    /** Counts in whole units. */
    static Notation of(char quote, boolean declaresQuote, Scale scale) {
        return of(quote, declaresQuote, scale, 1);
    }

    /** Counts in so many steps to the unit, with enough decimals to hold every nanometre. */
    static Notation of(char quote, boolean declaresQuote, Scale scale, long steps) {
        int decimals = Long.toString((scale.nanometres() - 1) / steps).length();
        return new Notation(quote, declaresQuote, scale.nanometres(), steps, decimals);
    }

    /** DSN has no escapes: a name that holds the quote has to stand bare, and a line break becomes a blank. */
    String name(String name) {
        boolean hasQuote = name.indexOf(quote) >= 0;
        boolean canBeBare = ONE_TOKEN.matcher(name).matches() && name.charAt(0) != quote;
        if (PLAIN.matcher(name).matches() || canBeBare && (hasQuote || !declaresQuote)) {
            return name;
        }
        if (hasQuote) {
            throw new DesignException("the name " + name + " cannot be written to a Specctra file, since it holds a "
                    + quote + " and no other quote character is free; rename it");
        }
        return quote + CONTROL.matcher(name).replaceAll(" ") + quote;
    }

    /** A file's name is only a label, so it can lose the quote. */
    String title(String title) {
        return name(title.replace(quote, '_'));
    }

    /** What a file of our own starts its {@code (parser ...)} with. */
    String quoting() {
        return "(string_quote " + quote + ") (space_in_quoted_tokens on)";
    }

    String length(double length) {
        return BigDecimal.valueOf(Math.round(length))
                .multiply(BigDecimal.valueOf(steps))
                .divide(BigDecimal.valueOf(nanometres), decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    String point(Coordinate point) {
        return length(point.x) + " " + length(-point.y);
    }

    String points(List<Coordinate> points) {
        return points.stream().map(this::point).collect(Collectors.joining("  "));
    }

    String path(String layer, long width, List<Coordinate> points) {
        List<Coordinate> ends = points.size() == 1 ? List.of(points.get(0), points.get(0)) : points;
        return "(path " + name(layer) + " " + length(width) + "  " + points(ends) + ")";
    }
}
