package org.fanflow.router.internal.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Rules;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Haven;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;
import org.locationtech.jts.geom.Coordinate;

/** Makes one part's {@link Scene}: finds the balls that need something, and the finished copper that they may join. */
final class Survey {
    private final Worksite site;
    private final Footprint footprint;
    private final Frame frame;
    private final List<String> layers;
    private final int allowedLayers;
    private final Surroundings around;
    private final List<Ball> balls = new ArrayList<>();
    private final List<Haven> havens = new ArrayList<>();
    private final Map<Integer, Integer> ballOfItem = new HashMap<>();
    private final Map<String, Optional<Vec>> destinations = new HashMap<>();
    private final Set<Integer> surveyed = new HashSet<>();
    private final Map<Integer, Pad> padOfItem = new HashMap<>();

    private Survey(Worksite site, Footprint footprint, List<String> allowed) {
        this.site = site;
        this.footprint = footprint;
        frame = footprint.frame();
        layers = Stream.concat(Stream.of(footprint.layer()), allowed.stream())
                .distinct()
                .limit(Integer.SIZE)
                .toList();
        around = new Surroundings(site, footprint, layers);
        allowedLayers = around.mask(allowed);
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
        List<Obstacle> obstacles = new ArrayList<>();
        for (Item item : around.items()) {
            obstacles.addAll(around.obstacles(item, ballOfItem.getOrDefault(item.id(), Obstacle.NO_BALL)));
            addPlaneVia(item);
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
                around.zones(),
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
                    .forEach(item -> havens.add(
                            new Haven(centre(item), around.mask(item), around.number(net), family, joined.size())));
            return;
        }
        NetClass rules = site.rules().classOf(net);
        RuleChoice.check(site.board(), site.rules(), rules, footprint.array().pitch());
        boolean plane = site.needs().plane(net);
        ballOfItem.put(pad.copper().id(), balls.size());
        balls.add(new Ball(
                balls.size(),
                joined.stream().map(footprint::pin).toList(),
                frame.local(pad.centre()),
                Solid.of(pad.copper().shape(), frame).get(0),
                around.number(net),
                plane,
                Gauge.of(rules),
                LooseEnds.of(joined, copper, frame, layers),
                allowedLayers,
                plane
                        ? null
                        : destinations.computeIfAbsent(net, this::destination).orElse(null)));
        List<Item> pads = site.needs().pads(net);
        if (!plane && pads.size() == 2) {
            // Such a net is finished sooner than it is brought out. A pad with more corners than a rectangle may not
            // cover its own middle.
            pads.stream()
                    .filter(other -> !footprint.owns(other) && !surveyed.contains(other.id()))
                    .filter(other -> !footprint.reachesBoundary(other))
                    .filter(other -> other.shape().core().getNumPoints() <= 5)
                    .forEach(other -> havens.add(new Haven(
                            centre(other), around.mask(other) & allowedLayers, around.number(net), newFamily(), 0)));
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
                && site.needs().reachesPlane(item)) {
            havens.add(new Haven(centre(item), around.mask(item), around.number(item.net()), newFamily(), 0));
        }
    }

    private int newFamily() {
        return footprint.balls().size() + havens.size();
    }

    private Gauge commonestGauge() {
        Map<Gauge, Integer> votes =
                new LinkedHashMap<>(Map.of(Gauge.of(site.rules().standard()), 0));
        balls.forEach(ball -> votes.merge(ball.gauge(), ball.plane() ? 1 : balls.size(), Integer::sum));
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private Vec centre(Item item) {
        Pad pad = padOfItem.get(item.id());
        Coordinate centre = item.shape().bounds().centre();
        return pad == null ? frame.local(centre.x, centre.y) : frame.local(pad.centre());
    }
}
