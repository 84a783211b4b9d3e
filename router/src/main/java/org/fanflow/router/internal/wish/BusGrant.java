package org.fanflow.router.internal.wish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Lengths;
import org.fanflow.router.internal.Timeout;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.maze.Maze;
import org.fanflow.router.internal.maze.Negotiation;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Exit;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Promises;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Side;
import org.jspecify.annotations.Nullable;

/**
 * Brings one bus out together. Each member is promised a slot of its own along one side of one layer, which fixes the
 * order, and the stretch is closed to other balls. Sides, layers and slot widths are tried from the likeliest on; if no
 * order can be kept, the members may take any place in the stretch, and then on the side.
 */
final class BusGrant {
    /** The search work for one try, for each member. */
    private static final long WORK_PER_MEMBER = 25_000;

    private static final int MOST_PLACES = 3;

    private final Wishes.Group group;
    private final Maze maze;
    private final Fanout fanout;
    private final Scene scene;
    private final List<Ball> members;
    private final List<Coupling> pairs;
    private final List<String> unmet = new ArrayList<>();

    private BusGrant(Wishes.Group group, Maze maze, List<Ball> members, List<Coupling> pairs) {
        this.group = group;
        this.maze = maze;
        this.members = members;
        this.pairs = pairs;
        fanout = maze.fanout();
        scene = fanout.scene();
    }

    /** Does the granting. Empty if none of the bus's nets leaves this part. */
    static Optional<BusGrant> of(Wishes.Group group, Maze maze, List<Coupling> pairs) {
        Fanout fanout = maze.fanout();
        List<Ball> named = BusOrder.given(
                group.limit().nets(),
                fanout.scene().balls().stream().filter(ball -> !ball.plane()).toList());
        List<Ball> members = named.stream()
                .filter(ball -> Optional.ofNullable(fanout.routeOf(ball.id()))
                        .filter(route -> route.end() == Route.End.EXIT)
                        .isPresent())
                .filter(ball -> !fanout.promises().exitOf(ball).isSlot())
                .toList();
        if (members.isEmpty()) {
            return Optional.empty();
        }
        BusGrant bus = new BusGrant(group, maze, members, pairs);
        named.stream()
                .filter(ball -> members.stream().noneMatch(member -> member.net() == ball.net()))
                .forEach(ball ->
                        bus.unmet.add(ball.pin().net() + " is not in it: it has no exit, or is in an earlier bus"));
        bus.grant();
        return Optional.of(bus);
    }

    private void grant() {
        List<Place> places = places();
        maze.open(scene.allLayers());
        double lane =
                members.stream().mapToDouble(ball -> ball.gauge().lane()).max().orElseThrow();
        double pitch = scene.pitch();
        double narrow = Math.max(1.5 * lane, pitch / 2);
        // Meanders need the wider slots.
        double[] widths = group.tolerance() > 0
                ? new double[] {Math.max(pitch, 3 * lane), narrow}
                : new double[] {narrow, Math.max(pitch, 2 * lane)};
        for (Place place : places) {
            for (double width : widths) {
                List<Double> slots = slots(place, width);
                if (!slots.isEmpty() && tryInOrder(place, slots)) {
                    return;
                }
            }
        }
        for (Place place : places) {
            if (tryExits(members.stream().collect(Collectors.toMap(ball -> ball, ball -> place.whole())), null)) {
                unmet.add("no way was found to leave in "
                        + (group.ordered() ? "the given order" : "the order of the destinations")
                        + " and keep every ball");
                return;
            }
        }
        unmet.add(
                places.isEmpty()
                        ? "no side and allowed layer is open to all of its nets"
                        : Timeout.or(
                                maze.deadline(),
                                "no way was found to leave on one layer and one side and keep every ball"));
    }

    /** The sides nearest to the balls and their destinations come first; on each, the layers with the fewest routes. */
    private List<Place> places() {
        Exit allowed = members.stream()
                .map(fanout.promises()::exitOf)
                .reduce(group.limit().exit(scene), Exit::and);
        int layers = allowed.layers() & members.get(0).layers();
        List<Route> routes = fanout.routes();
        List<Place> places = new ArrayList<>();
        for (Side side : allowed.sides()) {
            for (int layer = 0; maze.covers(layer); layer++) {
                if ((layers >>> layer & 1) != 0) {
                    places.add(new Place(side, layer));
                }
            }
        }
        places.sort(Comparator.comparingDouble((Place place) -> distance(place.side))
                .thenComparing(place -> place.layer == Scene.SURFACE)
                .thenComparingLong(place -> routes.stream()
                        .filter(route -> route.lastLeg().layer() == place.layer && !members.contains(route.ball()))
                        .count()));
        // A side with no room for slots comes last, and each side has at most two turns.
        Map<Side, Integer> turns = new EnumMap<>(Side.class);
        return places.stream()
                .sorted(Comparator.comparing(
                        place -> slots(place, scene.pitch()).isEmpty()
                                && slots(place, 2 * scene.gauge().lane()).isEmpty()))
                .filter(place -> allowed.sides().size() == 1 || turns.merge(place.side, 1, Integer::sum) <= 2)
                .limit(MOST_PLACES)
                .toList();
    }

    private double distance(Side side) {
        double sum = 0;
        for (Ball ball : members) {
            Vec exit = side.place(scene.boundary(), side.along(ball.at()));
            Vec destination = ball.destination();
            sum += exit.distance(ball.at()) + (destination == null ? 0 : 1.5 * exit.distance(destination));
        }
        return sum;
    }

    /** The edges of as many adjacent slots as there are members, near their middle; empty if the side is too short. */
    private List<Double> slots(Place place, double widest) {
        Box boundary = scene.boundary().grown(-scene.pitch() / 2);
        double first = place.side.along(new Vec(boundary.left(), boundary.top()));
        double last = place.side.along(new Vec(boundary.right(), boundary.bottom()));
        double width = Math.min(widest, (last - first) / members.size());
        double middle = members.stream()
                .mapToDouble(ball -> place.side.along(ball.at()))
                .average()
                .orElseThrow();
        List<Double> open = DoubleStream.iterate(first + width / 2, at -> at < last, at -> at + width)
                .filter(at -> isOpen(place, at))
                .boxed()
                .toList();
        if (width < scene.gauge().lane() || open.size() < members.size()) {
            return List.of();
        }
        int start = IntStream.rangeClosed(0, open.size() - members.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs(open.get(i) - middle) + Math.abs(open.get(i + members.size() - 1) - middle)))
                .orElseThrow();
        List<Double> edges = new ArrayList<>(open.subList(start, start + members.size()).stream()
                .map(at -> at - width / 2)
                .toList());
        edges.add(edges.get(edges.size() - 1) + width);
        return edges;
    }

    private boolean isOpen(Place place, double along) {
        Vec at = place.side.place(scene.boundary(), along);
        return fanout.fixed().admitsTrack(at, at, place.layer, scene.gauge(), Obstacle.STRANGER)
                && !fanout.promises().isReserved(place.layer, place.side, at);
    }

    private boolean tryInOrder(Place place, List<Double> edges) {
        List<Ball> order = new ArrayList<>(members);
        if (!group.ordered()) {
            List<Vec> middles = IntStream.range(0, members.size())
                    .mapToObj(i -> place.side.place(scene.boundary(), (edges.get(i) + edges.get(i + 1)) / 2))
                    .toList();
            order = BusOrder.uncrossed(members, middles, place.side, pairs);
        } else if (BusOrder.sense(place.side, scene.frame()) < 0) {
            Collections.reverse(order);
        }
        Map<Ball, Exit> slots = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            slots.put(order.get(i), place.between(edges.get(i), edges.get(i + 1)));
        }
        return tryExits(slots, place.between(edges.get(0), edges.get(order.size())));
    }

    private boolean tryExits(Map<Ball, Exit> exits, @Nullable Exit stretch) {
        Promises promises = fanout.promises();
        List<Exit> before = members.stream().map(promises::exitOf).toList();
        exits.forEach(promises::confine);
        Optional.ofNullable(stretch).ifPresent(promises::reserve);
        List<Ball> moving = Stream.concat(
                        members.stream(),
                        fanout.routes().stream()
                                .filter(route -> !promises.keptBy(route))
                                .map(Route::ball))
                .toList();
        if (new Negotiation(maze).rearrange(moving, WORK_PER_MEMBER * (members.size() + 4))) {
            return true;
        }
        IntStream.range(0, members.size()).forEach(i -> promises.confine(members.get(i), before.get(i)));
        Optional.ofNullable(stretch).ifPresent(promises::release);
        return false;
    }

    void matchLengths() {
        if (group.tolerance() > 0 && !new LengthMatch(fanout, members, group.tolerance()).run()) {
            unmet.add("there is no room for the meanders that would bring its lengths within "
                    + Lengths.millimetres(group.tolerance()) + " mm");
        }
    }

    /** As the routes are now. */
    Bus report() {
        List<Route> routes = members.stream().map(fanout::laidRouteOf).toList();
        Set<Integer> layers =
                routes.stream().map(route -> route.lastLeg().layer()).collect(Collectors.toSet());
        Set<Side> sides = routes.stream()
                .map(route -> Side.at(scene.boundary(), route.tip()))
                .collect(Collectors.toSet());
        Side side = Side.at(scene.boundary(), routes.get(0).tip());
        int sense = BusOrder.sense(side, scene.frame());
        int crossings = 0;
        for (int i = 0; i < routes.size(); i++) {
            for (Route other : routes.subList(0, i)) {
                crossings += BusOrder.cross(routes.get(i).tip(), members.get(i), other.tip(), other.ball()) ? 1 : 0;
            }
        }
        return new Bus(
                group.name(),
                routes.stream()
                        .sorted(Comparator.comparingDouble(route -> sense * side.along(route.tip())))
                        .map(route -> route.ball().pin())
                        .toList(),
                layers.size() == 1 ? scene.layers().get(layers.iterator().next()) : "",
                sides.size() == 1 ? BusOrder.drawn(side, scene.frame()).name().toLowerCase(Locale.ROOT) : "",
                Math.round(LengthMatch.spread(routes)),
                crossings,
                unmet);
    }

    /** One side of one layer. */
    private record Place(Side side, int layer) {
        Exit whole() {
            return Exit.on(1 << layer, EnumSet.of(side));
        }

        Exit between(double from, double to) {
            return new Exit(1 << layer, EnumSet.of(side), from, to);
        }
    }
}
