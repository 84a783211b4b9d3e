package org.fanflow.router.internal.board;

import java.util.Optional;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Zone;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Haven;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;
import org.fanflow.router.internal.wish.LengthMatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/** Turns what lies around one part into a {@link Scene}. */
final class Survey {
    private final Worksite site;
    private final Footprint footprint;
    private final Frame frame;
    private final List<String> layers;
    private final int allowedLayers;
    private final Map<String, Integer> nets = new LinkedHashMap<>(Map.of("", Obstacle.NO_NET));
    private final List<Ball> balls = new ArrayList<>();
    private final List<Haven> havens = new ArrayList<>();
    private final Map<Integer, Integer> ballOfItem = new HashMap<>();
    private final Map<String, Optional<Vec>> destinations = new HashMap<>();
private final Set<Integer> surveyed = new HashSet<>();
    private final Map<Integer, Pad> padOfItem = new HashMap<>();

    /** {@code allowed} may name layers that the board does not have; only what goes through all layers is on those. */
    private Survey(Worksite site, Footprint footprint, List<String> allowed) {
        this.site = site;
        this.footprint = footprint;
        frame = footprint.frame();
        layers = Stream.concat(Stream.of(footprint.layer()), allowed.stream())
                .distinct()
                .limit(Integer.SIZE)
                .toList();
        allowedLayers = mask(allowed);
        footprint.balls().forEach(ball -> padOfItem.put(ball.copper().id(), ball));
    }

    static Scene of(Worksite site, Footprint footprint) {
        return new Survey(site, footprint, LayerChoice.of(site.board(), footprint, site.request())).scene();
    }

    private Scene scene() {
        for (Pad pad : footprint.balls()) {
            if (site.needs().wanted(pad) && !surveyed.contains(pad.copper().id())) {
                survey(pad);
            }
        }
        Geometry window = footprint.onBoard(footprint.array().window());
        List<Obstacle> obstacles = new ArrayList<>();
        for (Item item : site.items()) {
            if (item.shape().bounds().distance(window.getEnvelopeInternal()) < margin() + clearance(item)) {
                addObstacles(item, obstacles);
                addPlaneVia(item);
            }
        }
        Rules rules = site.rules();
        Spacing spacing = new Spacing(
                rules.holeToHole().nanometres(),
                rules.holeClearance().nanometres(),
                site.request().viaInPad());
        return new Scene(
                frame,
                footprint.array(),
                layers,
                spacing,
                commonestGauge(),
                obstacles,
                balls,
                havens,
                zones(),
                site.request().ballsPerVia());
    }

    private void survey(Pad pad) {
        String net = pad.copper().net();
        List<Item> copper = Needs.copperOf(pad, footprint, site.index());
        List<Pad> joined = copper.stream()
                .map(item -> padOfItem.get(item.id()))
                .filter(Objects::nonNull)
                .toList();
        copper.forEach(item -> surveyed.add(item.id()));
        if (site.needs().met(copper, footprint)) {
            int family = newFamily();
            copper.stream()
                    .filter(item -> item.kind() == Item.Kind.VIA || padOfItem.containsKey(item.id()))
                    .forEach(item ->
                            havens.add(new Haven(centre(item), mask(item), number(net), family, joined.size())));
            return;
        }
        NetClass rules = site.rules().classOf(net);
        RuleChoice.check(site.board(), rules);
        boolean plane = site.needs().plane(net);
        ballOfItem.put(pad.copper().id(), balls.size());
        balls.add(new Ball(
                balls.size(),
                joined.stream().map(footprint::pin).toList(),
                frame.local(pad.centre()),
                Solid.of(pad.copper().shape(), frame).get(0),
                number(net),
                plane,
                Gauge.of(rules),
                LooseEnds.of(joined, copper, frame, layers),
                allowedLayers,
                plane ? null : destinations.computeIfAbsent(net, this::destination).orElse(null)));
        List<Item> pads = site.needs().pads(net);
        if (!plane && pads.size() == 2) {
            // Such a net is finished sooner than it is brought out.
            pads.stream()
                    .filter(other -> !surveyed.contains(other.id()) && !footprint.reachesBoundary(other))
                    .filter(other -> other.shape().core().getNumPoints() <= 5)
                    .forEach(other -> havens.add(
                            new Haven(centre(other), mask(other) & allowedLayers, number(net), newFamily(), 0)));
        }
    }

    private Optional<Vec> destination(String net) {
        Vec middle = footprint.array().extent().centre();
        return site.needs().pads(net).stream()
                .filter(pad -> !footprint.owns(pad))
                .map(this::centre)
                .min(Comparator.comparingDouble(middle::distance));
    }

    /** A via that the design has for something else, a capacitor perhaps, serves a plane ball too. */
    private void addPlaneVia(Item item) {
        if (item.kind() == Item.Kind.VIA
                && !surveyed.contains(item.id())
                && site.needs().plane(item.net())) {
            havens.add(new Haven(centre(item), mask(item), number(item.net()), newFamily(), 0));
        }
    }

    /** How far beyond the window things matter: meanders may run out a long way. */
    private double margin() {
        boolean meanders = site.request().wishes().groups().stream().anyMatch(group -> group.tolerance() > 0);
        return (meanders ? LengthMatch.LONGEST_RUN_OUT + 2 : 2)
                * footprint.array().pitch();
    }

    private int newFamily() {
        return footprint.balls().size() + havens.size();
    }

    private void addObstacles(Item item, List<Obstacle> obstacles) {
        Shape hole = item.hole();
        Obstacle.Kind kind = switch (item.kind()) {
            case PAD -> hole == null ? Obstacle.Kind.LAND : Obstacle.Kind.COPPER;
            case TRACK, VIA, GRAPHIC, EDGE -> Obstacle.Kind.COPPER;
            case HOLE -> Obstacle.Kind.HOLE;
            case NO_TRACKS -> Obstacle.Kind.NO_TRACKS;
            case NO_VIAS -> Obstacle.Kind.NO_VIAS;
        };
        addPieces(item, kind, item.shape(), mask(item), obstacles);
        if (hole != null) {
            addPieces(
                    item,
                    Obstacle.Kind.HOLE,
                    hole,
                    item.kind() == Item.Kind.VIA ? mask(item) : Obstacle.EVERY_LAYER,
                    obstacles);
        }
    }

    private void addPieces(Item item, Obstacle.Kind kind, Shape shape, int on, List<Obstacle> obstacles) {
        long clearance = clearance(item);
        int ball = ballOfItem.getOrDefault(item.id(), Obstacle.NO_BALL);
        Box area = footprint.array().window().grown(margin() + clearance + shape.radius());
        for (Solid solid : Solid.of(shape, frame)) {
            if (solid.core().intersects(area)) {
                obstacles.add(new Obstacle(kind, solid, on, number(item.net()), clearance, ball, item.label()));
            }
        }
    }

    private long clearance(Item item) {
        Rules rules = site.rules();
        long byRule = item.kind() == Item.Kind.EDGE
                ? rules.edgeClearance().nanometres()
                : item.net().isEmpty()
                        ? 0
                        : rules.classOf(item.net()).clearance().nanometres();
        return Math.max(item.clearance(), byRule);
    }

    private Gauge commonestGauge() {
        Map<Gauge, Integer> votes =
                new LinkedHashMap<>(Map.of(Gauge.of(site.rules().standard()), 0));
        balls.forEach(ball -> votes.merge(ball.gauge(), ball.plane() ? 1 : balls.size(), Integer::sum));
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** A pour on the part's own layer is of no use to a via, so it counts only for a net that has no other. */
    private Map<Integer, List<PointOnGeometryLocator>> zones() {
        Map<Integer, List<PointOnGeometryLocator>> zones = new HashMap<>();
        site.board().zones().stream().collect(Collectors.groupingBy(Zone::net)).forEach((net, all) -> {
            List<Zone> below = all.stream()
                    .filter(zone -> !zone.layers().equals(Set.of(footprint.layer())))
                    .toList();
            if (nets.containsKey(net)) {
                zones.put(
                        number(net),
                        (below.isEmpty() ? all : below)
                                .stream()
                                        .filter(zone -> zone.outline() instanceof Polygonal)
                                        .<PointOnGeometryLocator>map(
                                                zone -> new IndexedPointInAreaLocator(zone.outline()))
                                        .toList());
            }
        });
        return zones;
    }

    private Vec centre(Item item) {
        Pad pad = padOfItem.get(item.id());
        Coordinate centre = item.shape().bounds().centre();
        return pad == null ? frame.local(centre.x, centre.y) : frame.local(pad.centre());
    }

    private int number(String net) {
        return nets.computeIfAbsent(net, name -> nets.size());
    }

    private int mask(Item item) {
        boolean through = item.layers().size() > 1
                && item.layers().size() == site.board().layers().size();
        return through ? Obstacle.EVERY_LAYER : mask(item.layers());
    }

    private int mask(Collection<String> names) {
        int mask = 0;
        for (int layer = 0; layer < layers.size(); layer++) {
            mask |= names.contains(layers.get(layer)) ? 1 << layer : 0;
        }
        return mask;
    }
}
