package org.fanflow.router.internal.board;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fanflow.designs.Item;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Zone;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.wish.LengthMatch;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygonal;

/** What lies around one part, in a scene's terms: its frame, its numbers for nets and its bits for layers. */
final class Surroundings {
    private final Worksite site;
    private final Footprint footprint;
    private final List<String> layers;
    private final Map<String, Integer> nets = new HashMap<>(Map.of("", Obstacle.NO_NET));

    /** How far beyond the window things matter. */
    private final double margin;

    /** {@code layers} may name some that the board does not have; only what goes through all layers is on those. */
    Surroundings(Worksite site, Footprint footprint, List<String> layers) {
        this.site = site;
        this.footprint = footprint;
        this.layers = layers;
        boolean meanders = site.wishes().groups().stream().anyMatch(group -> group.tolerance() > 0);
        margin = (2 + (meanders ? LengthMatch.LONGEST_RUN_OUT : 0))
                * footprint.array().pitch();
    }

    List<Item> items() {
        Envelope window = footprint.onBoard(footprint.array().window()).getEnvelopeInternal();
        return site.items().stream()
                .filter(item -> item.shape().bounds().distance(window) < margin + clearance(item))
                .toList();
    }

    /** {@code ball} is the one whose land the item is, or {@link Obstacle#NO_BALL}. */
    List<Obstacle> obstacles(Item item, int ball) {
        Shape hole = item.hole();
        Obstacle.Kind kind = switch (item.kind()) {
            case PAD -> hole == null ? Obstacle.Kind.LAND : Obstacle.Kind.COPPER;
            case TRACK, VIA, GRAPHIC, EDGE -> Obstacle.Kind.COPPER;
            case HOLE -> Obstacle.Kind.HOLE;
            case NO_TRACKS -> Obstacle.Kind.NO_TRACKS;
            case NO_VIAS -> Obstacle.Kind.NO_VIAS;
        };
        List<Obstacle> obstacles = pieces(item, kind, item.shape(), mask(item), ball);
        if (hole != null) {
            obstacles.addAll(pieces(
                    item,
                    Obstacle.Kind.HOLE,
                    hole,
                    item.kind() == Item.Kind.VIA ? mask(item) : Obstacle.EVERY_LAYER,
                    ball));
        }
        return obstacles;
    }

    private List<Obstacle> pieces(Item item, Obstacle.Kind kind, Shape shape, int on, int ball) {
        long clearance = clearance(item);
        Box area = footprint.array().window().grown(margin + clearance + shape.radius());
        List<Obstacle> pieces = new ArrayList<>();
        for (Solid solid : Solid.of(shape, footprint.frame())) {
            if (solid.core().intersects(area)) {
                pieces.add(new Obstacle(kind, solid, on, number(item.net()), clearance, ball, item.label()));
            }
        }
        return pieces;
    }

    private long clearance(Item item) {
        Rules rules = site.rules();
        if (item.kind() == Item.Kind.EDGE) {
            return Math.max(item.clearance(), rules.edgeClearance().nanometres());
        }
        return Math.max(
                item.clearance(),
                item.net().isEmpty() ? 0 : rules.classOf(item.net()).clearance().nanometres());
    }

    /** The outlines that a via can meet, by net. A pour on the part's own layer alone is of no use to one. */
    Map<Integer, List<PointOnGeometryLocator>> zones() {
        Map<Integer, List<PointOnGeometryLocator>> zones = new HashMap<>();
        for (Zone zone : site.board().zones()) {
            if (nets.containsKey(zone.net())) {
                List<PointOnGeometryLocator> outlines =
                        zones.computeIfAbsent(number(zone.net()), net -> new ArrayList<>());
                if (zone.outline() instanceof Polygonal && !zone.layers().equals(Set.of(footprint.layer()))) {
                    outlines.add(new IndexedPointInAreaLocator(zone.outline()));
                }
            }
        }
        return zones;
    }

    int number(String net) {
        return nets.computeIfAbsent(net, name -> nets.size());
    }

    int mask(Item item) {
        boolean through = item.layers().size() > 1
                && item.layers().size() == site.board().layers().size();
        return through ? Obstacle.EVERY_LAYER : mask(item.layers());
    }

    int mask(Collection<String> names) {
        int mask = 0;
        for (int layer = 0; layer < layers.size(); layer++) {
            mask |= names.contains(layers.get(layer)) ? 1 << layer : 0;
        }
        return mask;
    }
}
