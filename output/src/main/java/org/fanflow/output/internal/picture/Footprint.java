package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Field;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Part;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Wire;
import org.fanflow.designs.Zone;
import org.locationtech.jts.geom.Envelope;

/**
 * A routed part, with each of its pins' lands.
 *
 * @param name the footprint's name in its library; may be empty
 * @param pitch the least distance between two of its pins
 */
record Footprint(Field field, String name, List<Land> lands, double pitch) {
    static Footprint of(Field field, Board board, Layout layout) {
        Map<Point, Pad> pads = new HashMap<>();
        String name = "";
        Set<Point> places = field.pins().stream().map(Pin::at).collect(Collectors.toSet());
        // References need not be unique, but places are.
        for (Part part : board.parts()) {
            for (Pad pad : part.reference().equals(field.part()) ? part.pads() : List.<Pad>of()) {
                if (places.contains(pad.centre()) && pad.copper().layers().contains(field.layer())) {
                    pads.putIfAbsent(pad.centre(), pad);
                    name = part.footprint();
                }
            }
        }
        Set<String> planes = board.zones().stream().map(Zone::net).collect(Collectors.toSet());
        Set<Pin> left = layout.left().stream().map(LeftPin::pin).collect(Collectors.toSet());
        Set<Pin> wired = layout.wires().stream().map(Wire::pin).collect(Collectors.toSet());
        List<Land> lands = new ArrayList<>();
        for (Pin pin : field.pins()) {
            Pad pad = pads.get(pin.at());
            if (pad != null) {
                boolean plane = !pin.net().isEmpty() && planes.contains(pin.net());
                Role role = plane ? Role.PLANE : pad.leaves() || wired.contains(pin) ? Role.SIGNAL : Role.UNUSED;
                lands.add(new Land(pin, pad.copper(), left.contains(pin) ? Role.LEFT : role));
            }
        }
        return new Footprint(field, name, lands, pitch(places));
    }

    private static double pitch(Set<Point> places) {
        List<Point> sorted =
                places.stream().sorted(Comparator.comparingLong(Point::x)).toList();
        double least = places.size() < 2 ? Lengths.MM : Double.POSITIVE_INFINITY;
        for (int i = 0; i < sorted.size(); i++) {
            for (int j = i + 1;
                    j < sorted.size() && sorted.get(j).x() - sorted.get(i).x() < least;
                    j++) {
                least = Math.min(least, sorted.get(i).distance(sorted.get(j)));
            }
        }
        return least;
    }

    /** Its frame holds the boundary, the new copper, and some of the neighbourhood. */
    Subject subject(Board board, Layout layout) {
        Envelope area = new Envelope();
        Consumer<Point> include = point -> area.expandToInclude(point.x(), point.y());
        field.boundary().forEach(include);
        field.pins().forEach(pin -> include.accept(pin.at()));
        Set<Pin> own = new HashSet<>(field.pins());
        Set<String> used = new HashSet<>(Set.of(field.layer()));
        for (Wire wire : layout.wires()) {
            if (own.contains(wire.pin())) {
                wire.points().forEach(include);
                used.add(wire.layer());
            }
        }
        layout.vias().stream().filter(via -> own.contains(via.pin())).forEach(via -> include.accept(via.centre()));
        area.expandBy(Math.max(pitch, 0.07 * area.maxExtent()));
        String caption =
                field.part() + " on " + field.layer() + ", seen from the front" + (name.isEmpty() ? "" : " · " + name);
        return new Subject(
                field.part(),
                caption,
                area,
                board.layers().stream().map(Layer::name).filter(used::contains).toList());
    }

    /** A pin and its copper. */
    record Land(Pin pin, Item copper, Role role) {}

    /** What a pin needed, or that it did not get it. */
    enum Role {
        SIGNAL(Palette.SIGNAL_PIN, "Signal pin"),
        PLANE(Palette.PLANE_PIN, "Plane pin"),
        UNUSED(Palette.UNUSED_PIN, "Pin that needs nothing"),
        LEFT(Palette.LEFT_PIN, "Pin left");

        private final Paint paint;
        private final String meaning;

        Role(Paint paint, String meaning) {
            this.paint = paint;
            this.meaning = meaning;
        }

        Paint paint() {
            return paint;
        }

        Note key() {
            return new Note.Key(Note.Symbol.DISC, paint, meaning);
        }
    }
}
