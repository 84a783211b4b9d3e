package org.fanflow.router.internal.pcb.constraints;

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
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.ActiveConstraints;
import org.fanflow.router.internal.pcb.problem.Destination;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.RipUpReroute;
import org.fanflow.router.internal.run.ConstraintSet;
import org.fanflow.router.internal.run.TimeLimit;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Brings one bus out together. Each member is given a slot of its own along one side of one layer, which fixes the
 * order, and the stretch is closed to other balls. Sides, layers and slot widths are tried from the likeliest on; if no
 * order can be kept, the members may take any place in the stretch, and then on the side.
 */
final class BusRouter {
    /** The search work for one try, for each member. */
    private static final long WORK_PER_MEMBER = 25_000;

    /** Each try reroutes the whole bus, and the sides and layers are tried from the likeliest on. */
    private static final int MOST_PLACES = 3;

    private final ConstraintSet.BusGroup group;
    private final MazeRouter maze;
    private final Fanout fanout;
    private final FanoutProblem problem;
    private final List<Terminal> members;
    private final List<DiffPair> pairs;
    private final List<String> unmet = new ArrayList<>();

    private BusRouter(ConstraintSet.BusGroup group, MazeRouter maze, List<Terminal> members, List<DiffPair> pairs) {
        this.group = group;
        this.maze = maze;
        this.members = members;
        this.pairs = pairs;
        fanout = maze.fanout();
        problem = fanout.problem();
    }

    /** Routes the bus. Empty if none of the bus's nets leaves this part. */
    static Optional<BusRouter> of(ConstraintSet.BusGroup group, MazeRouter maze, List<DiffPair> pairs) {
        Fanout fanout = maze.fanout();
        List<Terminal> named = BusOrder.given(
                group.limit().nets(),
                fanout.terminals().stream().filter(Terminal::isSignal).toList());
        List<Terminal> members = named.stream()
                .filter(terminal -> Optional.ofNullable(fanout.routeOf(terminal))
                        .filter(route -> route.target() == Target.BOUNDARY)
                        .isPresent())
                .filter(terminal -> !fanout.constraints().exitOf(terminal).isSlot())
                .toList();
        if (members.isEmpty()) {
            return Optional.empty();
        }
        BusRouter bus = new BusRouter(group, maze, members, pairs);
        named.stream()
                .filter(terminal -> members.stream().noneMatch(member -> member.net() == terminal.net()))
                .forEach(terminal ->
                        bus.unmet.add(terminal.pin().net() + " is not in it: it has no exit, or is in an earlier bus"));
        bus.route();
        return Optional.of(bus);
    }

    private void route() {
        List<Place> places = places();
        maze.open(problem.allLayers());
        double lane = members.stream().mapToDouble(Terminal::lane).max().orElseThrow();
        double pitch = problem.pitch();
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
            if (tryExits(
                    members.stream().collect(Collectors.toMap(terminal -> terminal, terminal -> place.whole())),
                    null)) {
                unmet.add("no way was found to leave in "
                        + (group.ordered() ? "the given order" : "the order of the destinations")
                        + " and keep every ball");
                return;
            }
        }
        unmet.add(
                places.isEmpty()
                        ? "no side and allowed layer is open to all of its nets"
                        : TimeLimit.or(
                                maze.deadline(),
                                "no way was found to leave on one layer and one side and keep every ball"));
    }

    /** The sides nearest to the balls and their destinations come first; on each, the layers with the fewest routes. */
    private List<Place> places() {
        ExitRegion allowed = members.stream()
                .map(fanout.constraints()::exitOf)
                .reduce(ExitRegion.of(group.limit(), problem), ExitRegion::and);
        int layers = allowed.layers() & members.get(0).layers();
        List<Route> routes = fanout.routes();
        List<Place> places = new ArrayList<>();
        for (BoxSide side : allowed.sides()) {
            for (int layer = 0; maze.covers(layer); layer++) {
                if ((layers >>> layer & 1) != 0) {
                    places.add(new Place(side, layer));
                }
            }
        }
        places.sort(Comparator.comparingDouble((Place place) -> distance(place.side))
                .thenComparing(place -> place.layer == FanoutProblem.SURFACE)
                .thenComparingLong(place -> routes.stream()
                        .filter(route -> route.lastLayer() == place.layer && !members.contains(route.terminal()))
                        .count()));
        // A side with no room for slots comes last, and each side has at most two turns.
        Map<BoxSide, Integer> turns = new EnumMap<>(BoxSide.class);
        return places.stream()
                .sorted(Comparator.comparing(
                        place -> slots(place, problem.pitch()).isEmpty()
                                && slots(place, 2 * problem.sizes().lane()).isEmpty()))
                .filter(place -> allowed.sides().size() == 1 || turns.merge(place.side, 1, Integer::sum) <= 2)
                .limit(MOST_PLACES)
                .toList();
    }

    private double distance(BoxSide side) {
        double sum = 0;
        for (Terminal terminal : members) {
            Vec exit = side.place(problem.boundary(), side.along(terminal.at()));
            Destination destination = terminal.destinationFrom(exit);
            sum += exit.distance(terminal.at()) + (destination == null ? 0 : 1.5 * exit.distance(destination.at()));
        }
        return sum;
    }

    /** The edges of as many adjacent slots as there are members, near their middle; empty if the side is too short. */
    private List<Double> slots(Place place, double widest) {
        Box boundary = problem.boundary().grown(-problem.pitch() / 2);
        double first = place.side.along(new Vec(boundary.left(), boundary.top()));
        double last = place.side.along(new Vec(boundary.right(), boundary.bottom()));
        double width = Math.min(widest, (last - first) / members.size());
        double middle = members.stream()
                .mapToDouble(terminal -> place.side.along(terminal.at()))
                .average()
                .orElseThrow();
        List<Double> open = DoubleStream.iterate(first + width / 2, at -> at < last, at -> at + width)
                .filter(at -> isOpen(place, at))
                .boxed()
                .toList();
        if (width < problem.sizes().lane() || open.size() < members.size()) {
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
        Vec at = place.side.place(problem.boundary(), along);
        return fanout.fixed().admitsTrack(at, at, place.layer, problem.sizes(), Obstacle.FOREIGN_NET)
                && !fanout.constraints().isReserved(place.layer, place.side, at);
    }

    private boolean tryInOrder(Place place, List<Double> edges) {
        List<Terminal> order = new ArrayList<>(members);
        if (!group.ordered()) {
            List<Vec> middles = IntStream.range(0, members.size())
                    .mapToObj(i -> place.side.place(problem.boundary(), (edges.get(i) + edges.get(i + 1)) / 2))
                    .toList();
            order = BusOrder.uncrossed(members, middles, place.side, pairs);
        } else if (BusOrder.sense(place.side, problem.frame()) < 0) {
            Collections.reverse(order);
        }
        Map<Terminal, ExitRegion> slots = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            slots.put(order.get(i), place.between(edges.get(i), edges.get(i + 1)));
        }
        return tryExits(slots, place.between(edges.get(0), edges.get(order.size())));
    }

    private boolean tryExits(Map<Terminal, ExitRegion> exits, @Nullable ExitRegion stretch) {
        ActiveConstraints constraints = fanout.constraints();
        List<ExitRegion> before = members.stream().map(constraints::exitOf).toList();
        exits.forEach(constraints::confine);
        Optional.ofNullable(stretch).ifPresent(constraints::reserve);
        List<Terminal> moving = Stream.concat(
                        members.stream(),
                        fanout.routes().stream()
                                .filter(route -> !constraints.keptBy(route))
                                .map(Route::terminal))
                .toList();
        if (new RipUpReroute(maze).rearrange(moving, WORK_PER_MEMBER * (members.size() + 4))) {
            return true;
        }
        IntStream.range(0, members.size()).forEach(i -> constraints.confine(members.get(i), before.get(i)));
        Optional.ofNullable(stretch).ifPresent(constraints::release);
        return false;
    }

    void matchLengths() {
        if (group.tolerance() > 0 && !new BusLengthMatch(fanout, members, group.tolerance()).run()) {
            unmet.add("there is no room for the meanders that would bring its lengths within "
                    + Lengths.millimetres(group.tolerance()) + " mm");
        }
    }

    /** As the routes are now. */
    Bus report() {
        List<Route> routes = members.stream().map(fanout::laidRouteOf).toList();
        Set<Integer> layers = routes.stream().map(route -> route.lastLayer()).collect(Collectors.toSet());
        Set<BoxSide> sides = routes.stream()
                .map(route -> BoxSide.at(problem.boundary(), route.tip()))
                .collect(Collectors.toSet());
        BoxSide side = BoxSide.at(problem.boundary(), routes.get(0).tip());
        int sense = BusOrder.sense(side, problem.frame());
        int crossings = 0;
        for (int i = 0; i < routes.size(); i++) {
            for (Route other : routes.subList(0, i)) {
                crossings += BusOrder.cross(routes.get(i).tip(), members.get(i), other.tip(), other.terminal()) ? 1 : 0;
            }
        }
        return new Bus(
                group.name(),
                routes.stream()
                        .sorted(Comparator.comparingDouble(route -> sense * side.along(route.tip())))
                        .map(route -> route.terminal().pin())
                        .toList(),
                layers.size() == 1 ? problem.layers().get(layers.iterator().next()) : "",
                sides.size() == 1 ? BusOrder.drawn(side, problem.frame()).name().toLowerCase(Locale.ROOT) : "",
                Math.round(BusLengthMatch.spread(routes)),
                crossings,
                unmet);
    }

    /** One side of one layer. */
    private record Place(BoxSide side, int layer) {
        ExitRegion whole() {
            return ExitRegion.on(1 << layer, EnumSet.of(side));
        }

        ExitRegion between(double from, double to) {
            return new ExitRegion(1 << layer, EnumSet.of(side), from, to);
        }
    }
}
