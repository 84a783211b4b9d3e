package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Via;
import org.fanflow.designs.Zone;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.model.NetNames;
import org.fanflow.designs.internal.model.ViaSpan;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The poured copper of one layer at a time, and the new vias that join it. A fill has its net's colour on every layer,
 * since what matters on a split plane is where one supply ends and the next begins.
 */
final class FillPainter {
    /** In points. A border that is off by this much looks the same, and has far fewer corners. */
    private static final double TOLERANCE = 0.08;

    private static final GeometryFactory JTS = new GeometryFactory();

    private final Layout layout;
    private final Map<String, List<Zone>> byLayer = new HashMap<>();
    private final Map<String, List<Via>> joined = new HashMap<>();

    /** Those with the most pins come first, and so get the colours that differ most. */
    private final List<String> nets;

    FillPainter(Layout layout) {
        this.layout = layout;
        for (Zone fill : layout.fills()) {
            fill.layers()
                    .forEach(layer -> byLayer.computeIfAbsent(layer, key -> new ArrayList<>())
                            .add(fill));
        }
        Map<String, Long> pins = layout.fields().stream()
                .flatMap(field -> field.pins().stream())
                .collect(Collectors.groupingBy(Pin::net, Collectors.counting()));
        nets = layout.fills().stream()
                .map(Zone::net)
                .distinct()
                .sorted(Comparator.<String>comparingLong(net -> -pins.getOrDefault(net, 0L))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    List<Zone> on(String layer) {
        return byLayer.getOrDefault(layer, List.of());
    }

    List<Zone> on(String layer, Envelope area) {
        return on(layer).stream()
                .filter(fill -> fill.outline().getEnvelopeInternal().intersects(area))
                .toList();
    }

    /** The new vias whose lands overlap a fill of their net on this layer. */
    List<Via> joining(String layer) {
        return joined.computeIfAbsent(layer, key -> {
            Map<String, List<PreparedGeometry>> copper = on(layer).stream()
                    .collect(Collectors.groupingBy(
                            Zone::net,
                            Collectors.mapping(
                                    fill -> PreparedGeometryFactory.prepare(fill.outline()), Collectors.toList())));
            return layout.vias().stream()
                    .filter(via -> ViaSpan.isOn(via, (Board) layout.design(), layer))
                    .filter(via -> overlaps(via, copper.getOrDefault(via.pin().net(), List.of())))
                    .toList();
        });
    }

    private static boolean overlaps(Via via, List<PreparedGeometry> fills) {
        if (fills.isEmpty()) {
            return false;
        }
        Geometry land = JTS.createPoint(Shapes.coordinate(via.centre())).buffer(via.diameter() / 2.0);
        return fills.stream().anyMatch(fill -> fill.intersects(land));
    }

    Colour colour(String net) {
        return Palette.plane(nets.indexOf(net));
    }

    Paint paint(String net) {
        return Palette.fill(colour(net));
    }

    static String name(String net) {
        return net.isEmpty() ? "no net" : NetNames.shown(net);
    }

    void draw(Canvas canvas, View view, String layer) {
        for (Zone fill : on(layer, view.window())) {
            Geometry rings = rings(fill.outline(), view);
            canvas.tip(
                    "Fill of " + name(fill.net()) + " on " + layer,
                    () -> ShapePainter.draw(canvas, rings, paint(fill.net())));
        }
    }

    /** A ring that is out of sight changes nothing within it. */
    private static Geometry rings(Geometry fill, View view) {
        List<Geometry> rings = new ArrayList<>();
        fill.apply((GeometryComponentFilter) part -> {
            if (part instanceof LinearRing && part.getEnvelopeInternal().intersects(view.window())) {
                rings.add(DouglasPeuckerSimplifier.simplify(
                        JTS.createLineString(part.getCoordinates()), view.fromPoints(TOLERANCE)));
            }
        });
        return JTS.buildGeometry(rings);
    }

    void drawJoiningVias(Canvas canvas, View view, String layer) {
        for (String net : nets) {
            ViaPainter.drawDots(canvas, view, joining(layer, net, List.of(view)), colour(net));
        }
    }

    /** A line for each net that is poured in these views, and one for the vias. */
    List<Note> keys(List<View> views, String layer) {
        List<Note> keys = new ArrayList<>();
        for (String net : nets) {
            if (views.stream()
                    .flatMap(view -> on(layer, view.window()).stream())
                    .anyMatch(fill -> fill.net().equals(net))) {
                keys.add(new Note.Key(Note.Symbol.BOX, paint(net), "Fill of " + name(net)));
                // Two microvias of a stack meet on one land.
                long vias = joining(layer, net, views).stream()
                        .map(Via::centre)
                        .distinct()
                        .count();
                if (vias > 0) {
                    keys.add(new Note.Key(
                            Note.Symbol.DISC, Paint.fill(colour(net)), "New vias that join it", String.valueOf(vias)));
                }
            }
        }
        return keys;
    }

    private List<Via> joining(String layer, String net, List<View> views) {
        return joining(layer).stream()
                .filter(via -> via.pin().net().equals(net))
                .filter(via -> views.stream().anyMatch(view -> view.shows(via.centre())))
                .toList();
    }
}
