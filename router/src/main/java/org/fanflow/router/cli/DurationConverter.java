package org.fanflow.router.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads a time limit. Nought is refused, since many tools take it for no limit at all. */
final class DurationConverter implements CommandLine.ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        Matcher time = Pattern.compile("(\\d*\\.?\\d+) ?(ms|s|min|m|h|)").matcher(text.toLowerCase(Locale.ROOT));
        double seconds = time.matches() ? Double.parseDouble(time.group(1)) * secondsIn(time.group(2)) : 0;
        if (seconds == 0) {
            throw new CommandLine.TypeConversionException(
                    "'" + text
                            + "' is not a time above 0: write seconds with a decimal point (2.5), or add a unit (500ms, 2m, 1h)");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private static double secondsIn(String unit) {
        return switch (unit) {
            case "ms" -> 0.001;
            case "m", "min" -> 60;
            case "h" -> 3600;
            default -> 1;
        };
    }
}
