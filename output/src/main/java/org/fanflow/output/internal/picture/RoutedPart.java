package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Field;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Part;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.Zone;
import org.fanflow.output.internal.LayerStack;
import org.locationtech.jts.geom.Envelope;

/**
 * A routed part, with its lands and its new copper, which includes that of other parts' pads under it.
 *
 * @param name the footprint's name in its library; may be empty
 * @param pitch the least distance between two of its pins
 */
record RoutedPart(Field field, String name, List<Land> lands, List<Wire> wires, List<Via> vias, double pitch) {
    /** One for each of the layout's fields. */
    static List<RoutedPart> of(Board board, Layout layout) {
        Map<String, List<Part>> parts = board.parts().stream().collect(Collectors.groupingBy(Part::reference));
        PinOwners owners = new PinOwners(layout.fields());
        Map<Integer, List<Wire>> wires =
                layout.wires().stream().collect(Collectors.groupingBy(wire -> owners.of(wire.pin())));
        Map<Integer, List<Via>> vias =
                layout.vias().stream().collect(Collectors.groupingBy(via -> owners.of(via.pin())));
        Set<Pin> left = layout.left().stream().map(LeftPin::pin).collect(Collectors.toSet());
        Set<String> zoned = board.zones().stream().map(Zone::net).collect(Collectors.toSet());
        List<Field> fields = layout.fields();
        return IntStream.range(0, fields.size())
                .mapToObj(i -> of(
                        fields.get(i),
                        fields.get(i).pins().stream()
                                .map(Pin::part)
                                .distinct()
                                .flatMap(reference -> parts.getOrDefault(reference, List.of()).stream())
                                .toList(),
                        wires.getOrDefault(i, List.of()),
                        vias.getOrDefault(i, List.of()),
                        left,
                        zoned))
                .toList();
    }

    /** The parts are those with the references of the field's pins. */
    private static RoutedPart of(
            Field field, List<Part> parts, List<Wire> wires, List<Via> vias, Set<Pin> left, Set<String> zoned) {
        Set<Pin> pins = new HashSet<>(field.pins());
        Set<Point> places = pins.stream().map(Pin::at).collect(Collectors.toSet());
        Map<Point, Pad> pads = new HashMap<>();
        String name = "";
        // References need not be unique, so the places decide.
        for (Part part : parts) {
            for (Pad pad : part.pads()) {
                if (places.contains(pad.centre()) && pad.copper().layers().contains(field.layer())) {
                    pads.putIfAbsent(pad.centre(), pad);
                    name = part.footprint();
                }
            }
        }
        Set<String> planes = planeNets(
                field,
                wires.stream().filter(wire -> pins.contains(wire.pin())).toList(),
                vias.stream().filter(via -> pins.contains(via.pin())).toList(),
                zoned);
        return new RoutedPart(field, name, lands(field, pads, planes, wires, left), wires, vias, pitch(places));
    }

    static String describe(Pin pin) {
        return (pin.part() + "." + pin.name() + " " + pin.net()).strip();
    }

    private static List<Land> lands(
            Field field, Map<Point, Pad> pads, Set<String> planes, List<Wire> wires, Set<Pin> left) {
        Set<Pin> wired = wires.stream().map(Wire::pin).collect(Collectors.toSet());
        List<Land> lands = new ArrayList<>();
        for (Pin pin : field.pins()) {
            Pad pad = pads.get(pin.at());
            if (pad != null) {
                boolean plane = !pin.net().isEmpty() && planes.contains(pin.net());
                boolean signal = pad.leaves() || wired.contains(pin);
                Land.Style style = plane ? Land.Style.PLANE : signal ? Land.Style.SIGNAL : Land.Style.UNUSED;
                lands.add(new Land(pin, pad.copper(), left.contains(pin) ? Land.Style.LEFT : style));
            }
        }
        return lands;
    }

    /** Those with a zone, and those that the user named: their new vias lead on to no track, except to another via. */
    private static Set<String> planeNets(Field field, List<Wire> wires, List<Via> vias, Set<String> zoned) {
        Set<String> nets = new HashSet<>();
        vias.forEach(via -> nets.add(via.pin().net()));
        Set<Point> centres = vias.stream().map(Via::centre).collect(Collectors.toSet());
        wires.stream()
                .filter(wire -> !wire.layer().equals(field.layer()))
                .filter(wire ->
                        !centres.contains(wire.points().get(wire.points().size() - 1)))
                .forEach(wire -> nets.remove(wire.pin().net()));
        nets.addAll(zoned);
        return nets;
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

    /** The largest value of {@code measure} on the boundary and the new copper, if it rises by 1 a nanometre. */
    double reach(ToDoubleFunction<Point> measure) {
        double reach = Stream.concat(
                        field.boundary().stream(), field.pins().stream().map(Pin::at))
                .mapToDouble(measure)
                .max()
                .orElse(0);
        for (Wire wire : wires) {
            for (Point corner : wire.points()) {
                reach = Math.max(reach, measure.applyAsDouble(corner) + wire.width() / 2.0);
            }
        }
        for (Via via : vias) {
            reach = Math.max(reach, measure.applyAsDouble(via.centre()) + via.diameter() / 2.0);
        }
        return reach;
    }

    /** Its frame holds the boundary, the new copper, and some of the neighbourhood. */
    Envelope area() {
        Envelope area = new Envelope(-reach(at -> -at.x()), reach(Point::x), -reach(at -> -at.y()), reach(Point::y));
        area.expandBy(Math.max(pitch, 0.07 * area.maxExtent()));
        return area;
    }

    /** The layers that are {@code poured} get a page even if they carry no wire. */
    RegionOfInterest region(Board board, List<String> poured) {
        Set<String> used = new HashSet<>(poured);
        used.add(field.layer());
        wires.forEach(wire -> used.add(wire.layer()));
        String caption = field.part() + " on " + field.layer() + ", seen from the front";
        return new RegionOfInterest(
                field.part(), name.isEmpty() ? caption : caption + " · " + name, area(), LayerStack.among(board, used));
    }

    void draw(Canvas canvas, View view, LayerFilter filter) {
        for (Land land : lands) {
            Item copper = land.copper();
            if (view.shows(copper.shape())) {
                Paint paint = land.style(filter).key().paint();
                canvas.tip(describe(land.pin()), () -> ShapePainter.draw(canvas, copper.shape(), paint));
                if (copper.hole() != null) {
                    ShapePainter.draw(canvas, copper.hole(), Palette.DRILL);
                }
            }
        }
        drawBoundary(canvas);
    }

    /** For a small picture: of the pins on another layer, only those that are left are shown. */
    void drawSketch(Canvas canvas, View view, LayerFilter filter) {
        for (Land land : lands) {
            Item copper = land.copper();
            if (view.shows(copper.shape()) && (filter.hasAny(copper.layers()) || land.style() == Land.Style.LEFT)) {
                ShapePainter.draw(canvas, copper.shape(), land.style().key().paint());
            }
        }
        drawBoundary(canvas);
    }

    private void drawBoundary(Canvas canvas) {
        if (!field.boundary().isEmpty()) {
            canvas.draw(Palette.BOUNDARY, pen -> {
                pen.polyline(field.boundary());
                pen.close();
            });
        }
    }
}
