package org.fanflow.designs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between nanometres and lengths as people write them, in any locale alike. */
public final class Lengths {
    /** Nanometres in a millimetre. */
    public static final long MM = 1_000_000;

    private static final Pattern LENGTH = Pattern.compile("(\\d{1,6}(?:\\.\\d*)?|\\.\\d+)\\s*(\\p{L}*)");
    private static final Map<String, Long> UNITS = Map.of(
            "", MM, "mm", MM, "um", 1000L, "µm", 1000L, "μm", 1000L, "nm", 1L, "mil", 25_400L, "in", 25_400_000L);

    private Lengths() {}

    /**
     * Reads millimetres, or a number with a unit: {@code 0.1}, {@code 4mil}, {@code 90um}.
     *
     * @throws DesignException if the text is no such length
     */
    public static long parse(String text) {
        Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
        Long unit = length.matches() ? UNITS.get(length.group(2)) : null;
        if (unit == null) {
            throw new DesignException("'" + text + "' is not a length: write millimetres with a decimal point (0.1),"
                    + " or add a unit (4mil, 90um)");
        }
        return new BigDecimal(length.group(1))
                .multiply(BigDecimal.valueOf(unit))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }

    /** Writes millimetres exactly, with no unit and no trailing zeros. */
    public static String millimetres(long nanometres) {
        return BigDecimal.valueOf(nanometres, 6).stripTrailingZeros().toPlainString();
    }
}
