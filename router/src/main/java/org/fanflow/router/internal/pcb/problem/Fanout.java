package org.fanflow.router.internal.pcb.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Wire;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.fanflow.router.internal.space.ObstacleIndex;
import org.jspecify.annotations.Nullable;

/**
 * The routes laid in a problem so far. Callers keep it legal: they rip up what is in a route's way before they lay it. A
 * route that joins another is never left without its host.
 */
public final class Fanout {
    private final FanoutProblem problem;
    private final ObstacleIndex fixed;
    private final ObstacleIndex laid;
    private final ActiveConstraints constraints;
    private final RouteCosts costs;
    private final BitSet fallbacks = new BitSet();
    private PlaneMap planes;
    private @Nullable OnwardCosts onward;
    private long version;
    private @Nullable Refill lastRefill;
    private final List<Terminal> terminals;
    private final @Nullable Route[] routes;
    private final Map<Integer, List<Terminal>> terminalsByNet;

    public Fanout(FanoutProblem problem) {
        this.problem = problem;
        fixed = problem.newIndex();
        problem.obstacles().forEach(fixed::add);
        laid = problem.newIndex();
        constraints = new ActiveConstraints(problem);
        terminals = problem.allTerminals();
        routes = new Route[terminals.size()];
        terminalsByNet = terminals.stream().collect(Collectors.groupingBy(Terminal::net));
        costs = new RouteCosts(this);
        planes = new PlaneMap(problem, problem.before(), List.of());
    }

    public FanoutProblem problem() {
        return problem;
    }

    /** The design's own obstacles. */
    public ObstacleIndex fixed() {
        return fixed;
    }

    /** The copper of the routes. */
    public ObstacleIndex laid() {
        return laid;
    }

    public ActiveConstraints constraints() {
        return constraints;
    }

    public RouteCosts costs() {
        return costs;
    }

    /** From now on an exit costs what the rest of its connection does. */
    public OnwardCosts lookOnward() {
        onward = onward == null ? new OnwardCosts(this) : onward;
        return onward;
    }

    /** Null until {@link #lookOnward()}. */
    public @Nullable OnwardCosts onward() {
        return onward;
    }

    /** A number that changes whenever a route does. */
    long version() {
        return version;
    }

    /** The balls and the supply pads, by their ids. */
    public List<Terminal> terminals() {
        return terminals;
    }

    public PlaneMap planes() {
        return planes;
    }

    /**
     * Fills the zones around the routes as they are, brings the map of the planes up to date, and returns the verdict. It costs
     * nothing if no route has changed since the last time.
     */
    public DoneCheck refill() {
        List<Route> now = routes();
        if (lastRefill == null || !lastRefill.routes().equals(now)) {
            WorkingBoard trial = problem.board().copy();
            addTo(trial);
            lastRefill = new Refill(now, new DoneCheck(trial, problem.array()));
            planes = new PlaneMap(problem, lastRefill.verdict(), now);
        }
        return lastRefill.verdict();
    }

    private record Refill(List<Route> routes, DoneCheck verdict) {}

    /** Whether a route, or the one that it hangs on, reaches its plane by the map. */
    public boolean reachesPlane(Route route) {
        int root = rootOf(route);
        Route last = root == route.terminal().id() ? route : root < routes.length ? routes[root] : null;
        return last == null || planes.isReachedBy(last);
    }

    /** Lets terminals that cannot reach the planes under them have a via or an escape all the same; none takes that back. */
    public void allowFallbacks(List<Terminal> terminals) {
        fallbacks.clear();
        terminals.stream().filter(Terminal::untouched).forEach(terminal -> fallbacks.set(terminal.id()));
    }

    /** Whether a terminal may have a route that leaves it unconnected, for its user to finish. */
    public boolean mayFallBack(Terminal terminal) {
        return terminal.plane().isUnder() && fallbacks.get(terminal.id());
    }

    public double pitch() {
        return problem.pitch();
    }

    public Box boundary() {
        return problem.boundary();
    }

    /** A bit for the surface, and for each other layer that a route uses. */
    public int layersInUse() {
        return RouteMetrics.layersOf(routes());
    }

    /** The spans of the vias that are laid, but for the one through the board. */
    public List<Span> spansInUse() {
        Set<Span> used = routes().stream()
                .flatMap(route -> route.vias().stream())
                .map(via -> via.type().span())
                .collect(Collectors.toSet());
        return problem.spans().stream().filter(used::contains).toList();
    }

    public @Nullable Route routeOf(int terminal) {
        return routes[terminal];
    }

    public @Nullable Route routeOf(Terminal terminal) {
        return routes[terminal.id()];
    }

    /** The route of a ball that is known to have one. */
    public Route laidRouteOf(Terminal terminal) {
        return Objects.requireNonNull(routes[terminal.id()]);
    }

    public List<Route> routes() {
        List<Route> all = new ArrayList<>(routes.length);
        for (Route route : routes) {
            if (route != null) {
                all.add(route);
            }
        }
        return all;
    }

    /** The routes of one net. */
    public List<Route> netRoutes(int net) {
        List<Route> netRoutes = new ArrayList<>();
        for (Terminal terminal : terminalsByNet.getOrDefault(net, List.of())) {
            Route route = routes[terminal.id()];
            if (route != null) {
                netRoutes.add(route);
            }
        }
        return netRoutes;
    }

    /** The other balls of a ball's net that have no route. */
    public List<Terminal> unroutedOfNet(Terminal terminal) {
        List<Terminal> waiting = new ArrayList<>();
        for (Terminal other : terminalsByNet.getOrDefault(terminal.net(), List.of())) {
            if (other.isBall() && other.id() != terminal.id() && routes[other.id()] == null) {
                waiting.add(other);
            }
        }
        return waiting;
    }

    /** Whether no other ball is on the same net. */
    public boolean isAlone(Terminal terminal) {
        List<Terminal> ofNet = terminalsByNet.getOrDefault(terminal.net(), List.of());
        return ofNet.size() == 1 || !ofNet.get(1).isBall();
    }

    /** The balls that have no route. */
    public List<Terminal> unrouted() {
        return problem.terminals().stream()
                .filter(terminal -> routes[terminal.id()] == null)
                .toList();
    }

    public boolean admits(Route route) {
        return route.viasSuitEachOther()
                && route.conflictsIn(fixed).isEmpty()
                && route.conflictsIn(laid).isEmpty();
    }

    public boolean admitsTrack(Vec from, Vec to, int layer, Sizes sizes, int net) {
        return fixed.admitsTrack(from, to, layer, sizes, net) && laid.admitsTrack(from, to, layer, sizes, net);
    }

    /** Lays a route in place of its ball's present one, whose joints it must keep. */
    public void lay(Route route) {
        set(route.terminal().id(), route);
    }

    /** The same, but only if it keeps clear of all others; returns whether it does. */
    public boolean layIfLegal(Route route) {
        Route old = routes[route.terminal().id()];
        set(route.terminal().id(), null);
        boolean legal = admits(route);
        set(route.terminal().id(), legal ? route : old);
        return legal;
    }

    /** Rips up a ball's route, those that hang on it and its other half's, and returns their balls, hosts first. */
    public List<Terminal> ripUp(Terminal terminal) {
        List<Terminal> rippedUp = new ArrayList<>();
        if (routes[terminal.id()] != null) {
            set(terminal.id(), null);
            rippedUp.add(terminal);
            for (Route guest : netRoutes(terminal.net())) {
                if (guest.host() == terminal.id()) {
                    rippedUp.addAll(ripUp(guest.terminal()));
                }
            }
            DiffPair pair = constraints.pairOf(terminal.id());
            if (pair != null) {
                rippedUp.addAll(ripUp(pair.mateOf(terminal)));
            }
        }
        return rippedUp;
    }

    /** Puts back what {@link #routes()} returned earlier. */
    public void restore(List<Route> earlier) {
        @Nullable Route[] wanted = new Route[routes.length];
        earlier.forEach(route -> wanted[route.terminal().id()] = route);
        for (int terminal = 0; terminal < routes.length; terminal++) {
            if (routes[terminal] != wanted[terminal]) {
                set(terminal, wanted[terminal]);
            }
        }
    }

    /** Starts afresh with those routes of another problem of the same part that are legal in this one too. */
    public void adopt(Fanout other) {
        restore(List.of());
        Map<Pad, Terminal> same = new IdentityHashMap<>();
        terminals.forEach(terminal -> same.put(terminal.pad(), terminal));
        other.routes().stream()
                .filter(route -> route.host() == Route.NO_HOST)
                .forEach(route -> adopt(route, Route.NO_HOST, other, same));
    }

    private void adopt(Route route, int host, Fanout other, Map<Pad, Terminal> same) {
        Terminal terminal = same.get(route.terminal().pad());
        if (terminal == null || !terminal.untouched() || !terminal.accepts(route.target())) {
            return;
        }
        List<Route.PlacedVia> vias = route.vias().stream()
                .map(via -> new Route.PlacedVia(
                        via.at(), terminal.sizes().via(via.type().span())))
                .toList();
        if (layIfLegal(new Route(terminal, route.tracks(), vias, route.target(), host))) {
            other.netRoutes(route.terminal().net()).stream()
                    .filter(guest -> guest.host() == route.terminal().id())
                    .forEach(guest -> adopt(guest, terminal.id(), other, same));
        }
    }

    /** The ball, or the cluster of join points, that a route's way out finally belongs to. */
    public int rootOf(Route route) {
        int host = route.host();
        if (host == Route.NO_HOST) {
            return route.terminal().id();
        }
        Route next = host < routes.length ? routes[host] : null;
        return next == null ? host : rootOf(next);
    }

    /** The new via by which a route leaves its layer: its own, or else that of the route it hangs on. */
    public @Nullable Vec viaOf(Route route) {
        if (!route.vias().isEmpty()) {
            return route.vias().get(0).at();
        }
        Route host = route.host() >= 0 && route.host() < routes.length ? routes[route.host()] : null;
        return host == null ? null : viaOf(host);
    }

    private void set(int terminal, @Nullable Route route) {
        Route old = routes[terminal];
        if (old != null) {
            old.copper().forEach(laid::remove);
        }
        routes[terminal] = route;
        version++;
        if (route != null) {
            route.copper().forEach(laid::add);
        }
    }

    /** Puts the routes on the board. */
    public void addTo(WorkingBoard working) {
        Frame frame = problem.frame();
        for (Route route : routes()) {
            Pin pin = route.terminal().pin();
            for (Route.Track track : route.mergedTracks()) {
                working.add(new Wire(
                        pin,
                        problem.stackUp().names().get(track.layer()),
                        track.width(),
                        frame.onBoard(track.corners()),
                        ""));
            }
            for (Route.PlacedVia via : route.vias()) {
                working.add(via.type()
                        .span()
                        .via(
                                pin,
                                frame.onBoard(via.at()),
                                via.type().diameter(),
                                via.type().drill()));
            }
        }
    }
}
