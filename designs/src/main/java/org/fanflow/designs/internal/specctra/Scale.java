package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fanflow.designs.internal.text.Sexpr;
import org.locationtech.jts.geom.Coordinate;

/**
 * Turns a file's numbers, whose y points up, into nanometres with y pointing down.
 *
 * @param unit such as {@code mil}
 * @param stretch how many of that unit the number 1 really is
 */
public record Scale(String unit, int stretch) {
    private static final Map<String, Long> UNITS =
            Map.of("inch", 25_400_000L, "mil", 25_400L, "cm", 10_000_000L, "mm", 1_000_000L, "um", 1000L);

    /** The unit that a {@code (unit ...)} or a {@code (resolution ...)} names. */
    static Scale named(Sexpr list, int stretch) {
        String unit = list.word(0).toLowerCase(Locale.ROOT);
        if (!UNITS.containsKey(unit)) {
            throw list.fault("'" + list.word(0) + "' is not a unit; the units are inch, mil, cm, mm and um");
        }
        return new Scale(unit, stretch);
    }

    /** What the number 1 stands for. */
    public long nanometres() {
        return stretch * UNITS.getOrDefault(unit, 0L);
    }

    /** A section, an image or a padstack may have a unit of its own. */
    Scale within(Sexpr list) {
        Sexpr own = list.find("unit").exists() ? list.find("unit") : list.find("resolution");
        return own.exists() ? named(own, stretch) : this;
    }

    long length(Sexpr list, int index) {
        return list.rounded(list.number(index) * nanometres());
    }

    long size(Sexpr list, int index) {
        long size = length(list, index);
        if (size < 0) {
            throw list.fault("the size of (" + list.head() + " ...) cannot be negative");
        }
        return size;
    }

    Coordinate point(Sexpr list, int index) {
        return new Coordinate(length(list, index), -length(list, index + 1));
    }

    /** The points from a word to the end of the list; at least one. */
    List<Coordinate> points(Sexpr list, int from) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = from; i == from || i < list.wordCount(); i += 2) {
            points.add(point(list, i));
        }
        return points;
    }
}
