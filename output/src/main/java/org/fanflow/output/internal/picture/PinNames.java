package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;

/** Names a part's pins: on the lands where a name fits, and by row letter and column number around the boundary. */
final class PinNames {
    private static final Pattern BALL = Pattern.compile("([A-Za-z]{1,3})(\\d{1,3})");

    /** In points. A smaller name could not be read, and a larger one would outweigh the notes. */
    private static final double LEAST_SIZE = 2.2;

    private static final double MOST_SIZE = 8;

    private final RoutedPart part;
    private final View view;

    PinNames(RoutedPart part, View view) {
        this.part = part;
        this.view = view;
    }

    /** On a layer that the pins are not on, the names go on the vias where its tracks begin. */
    void onCopper(Canvas canvas, LayerFilter filter) {
        for (Land land : part.lands()) {
            Land.Style style = land.style(filter);
            if (style != Land.Style.ELSEWHERE) {
                Colour colour = style == Land.Style.LEFT ? Palette.PAPER : Palette.INK;
                name(
                        canvas,
                        land.pin().part().equals(part.field().part())
                                ? land.pin().name()
                                : land.pin().part(),
                        land.pin().at(),
                        land.copper().shape().bounds().minExtent(),
                        colour);
            }
        }
        if (!filter.has(part.field().layer())) {
            Set<Point> starts = part.wires().stream()
                    .filter(wire -> filter.has(wire.layer()))
                    .map(wire -> wire.points().get(0))
                    .collect(Collectors.toCollection(HashSet::new));
            Set<Pin> own = Set.copyOf(part.field().pins());
            for (Via via : part.vias()) {
                // A stack of vias is named once. A pad's number would say little, so another part's via has its
                // reference.
                if (starts.remove(via.centre())) {
                    String name = own.contains(via.pin())
                            ? via.pin().name()
                            : via.pin().part();
                    name(canvas, name, via.centre(), via.diameter(), Palette.INK);
                }
            }
        }
    }

    /** Writes a name into a circle if it fits, as a line of capitals does if its diagonal does, and says whether. */
    boolean name(Canvas canvas, String name, Point centre, double diameter, Colour colour) {
        double diagonal = Math.hypot(Math.max(1.8, Text.width(name)), 0.7);
        double size = Math.min(MOST_SIZE, 0.95 * view.toPoints(diameter) / diagonal);
        if (size >= LEAST_SIZE && view.shows(centre)) {
            double baseline = view.pageY(centre.y()) + TextStyle.MIDDLE * size;
            canvas.text(name, view.pageX(centre.x()), baseline, TextStyle.centred(size, colour));
        }
        return size >= LEAST_SIZE;
    }

    /** Finds the rows from the names and places alone, so it works at any rotation and on either side. */
    void aroundBoundary(Labels labels) {
        List<Point> corners = part.field().boundary();
        Map<String, List<Point>> rows = pinsBy(1);
        Map<String, List<Point>> columns = pinsBy(2);
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            if (!from.equals(to) && !rows.isEmpty()) {
                Side side = new Side(from, to);
                label(labels, side, pinsInLine(rows, side) >= pinsInLine(columns, side) ? rows : columns);
            }
        }
    }

    private void label(Labels labels, Side side, Map<String, List<Point>> lines) {
        double widest = lines.keySet().stream().mapToDouble(Text::width).max().orElse(1);
        double size = Math.max(4, Math.min(MOST_SIZE, view.toPoints(part.pitch()) / (widest + 0.5)));
        // One line of names a side, past whatever copper of the part crosses the boundary there.
        double outward = -Math.signum(side.across(part.field().pins().get(0).at()));
        double clear = part.reach(at -> outward * side.across(at)) + view.fromPoints(3 + size * widest / 2);
        lines.forEach((name, pins) -> {
            double along = side.along(pins.get(0));
            Point at = side.place(along, outward * clear);
            if (meetsSquarely(pins, side) && along >= 0 && along <= side.length() && view.shows(at)) {
                labels.put(
                        name,
                        view.pageX(at.x()),
                        view.pageY(at.y()),
                        TextStyle.centred(size, Palette.INK),
                        Palette.PLATE);
            }
        });
    }

    private Map<String, List<Point>> pinsBy(int group) {
        Map<String, List<Point>> lines = new TreeMap<>();
        for (Pin pin : part.field().pins()) {
            Matcher ball = BALL.matcher(pin.name());
            if (ball.matches()) {
                lines.computeIfAbsent(ball.group(group), name -> new ArrayList<>())
                        .add(pin.at());
            }
        }
        return lines;
    }

    private int pinsInLine(Map<String, List<Point>> lines, Side side) {
        return lines.values().stream()
                .filter(pins -> meetsSquarely(pins, side))
                .mapToInt(pins -> pins.size() - 1)
                .sum();
    }

    private boolean meetsSquarely(List<Point> pins, Side side) {
        double first = side.along(pins.get(0));
        return pins.stream().allMatch(pin -> Math.abs(side.along(pin) - first) < part.pitch() / 4);
    }

    /** A straight piece of the boundary. */
    private record Side(Point from, Point to) {
        double length() {
            return from.distance(to);
        }

        double along(Point point) {
            return (point.x() - from.x()) * dx() + (point.y() - from.y()) * dy();
        }

        double across(Point point) {
            return (point.y() - from.y()) * dx() - (point.x() - from.x()) * dy();
        }

        Point place(double along, double across) {
            return new Point(
                    from.x() + Math.round(along * dx() - across * dy()),
                    from.y() + Math.round(along * dy() + across * dx()));
        }

        private double dx() {
            return (to.x() - from.x()) / length();
        }

        private double dy() {
            return (to.y() - from.y()) / length();
        }
    }
}
