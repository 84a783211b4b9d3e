package org.fanflow.router.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/**
 * The routes laid in a scene so far. Callers keep it legal: they lift what is in a route's way before they lay it. A
 * route that joins another is never left without its host.
 */
public final class Fanout {
    private final Scene scene;
    private final Copper fixed;
    private final Copper laid;
    private final Promises promises;
    private final @Nullable Route[] routes;
    private final Map<Integer, List<Ball>> ballsByNet;

    public Fanout(Scene scene) {
        this.scene = scene;
        fixed = Copper.fixedIn(scene);
        laid = new Copper(scene);
        promises = new Promises(scene);
        routes = new Route[scene.balls().size()];
        ballsByNet = scene.balls().stream().collect(Collectors.groupingBy(Ball::net));
    }

    public Scene scene() {
        return scene;
    }

    /** The design's own obstacles. */
    public Copper fixed() {
        return fixed;
    }

    /** The copper of the routes. */
    public Copper laid() {
        return laid;
    }

    public Promises promises() {
        return promises;
    }

    public @Nullable Route routeOf(int ball) {
        return routes[ball];
    }

    /** The route of a ball that is known to have one. */
    public Route laidRouteOf(Ball ball) {
        return Objects.requireNonNull(routes[ball.id()]);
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
    public List<Route> kin(int net) {
        List<Route> kin = new ArrayList<>();
        for (Ball ball : ballsByNet.getOrDefault(net, List.of())) {
            Route route = routes[ball.id()];
            if (route != null) {
                kin.add(route);
            }
        }
        return kin;
    }

    /** The other balls of a ball's net that have no route. */
    public List<Ball> waitingKin(Ball ball) {
        List<Ball> waiting = new ArrayList<>();
        for (Ball other : ballsByNet.getOrDefault(ball.net(), List.of())) {
            if (other.id() != ball.id() && routes[other.id()] == null) {
                waiting.add(other);
            }
        }
        return waiting;
    }

    /** Whether no other ball is on the same net. */
    public boolean isAlone(Ball ball) {
        return ballsByNet.getOrDefault(ball.net(), List.of()).size() == 1;
    }

    /** The balls that have no route. */
    public List<Ball> left() {
        return scene.balls().stream().filter(ball -> routes[ball.id()] == null).toList();
    }

    public boolean admits(Route route) {
        return fixed.against(route).isEmpty() && laid.against(route).isEmpty();
    }

    public boolean admitsTrack(Vec from, Vec to, int layer, Gauge gauge, int net) {
        return fixed.admitsTrack(from, to, layer, gauge, net) && laid.admitsTrack(from, to, layer, gauge, net);
    }

    /** Lays a route in place of its ball's present one, whose joints it must keep. */
    public void lay(Route route) {
        set(route.ball().id(), route);
    }

    /** Lifts a ball's route, those that hang on it and its other half's, and returns their balls, hosts first. */
    public List<Ball> lift(Ball ball) {
        List<Ball> lifted = new ArrayList<>();
        if (routes[ball.id()] != null) {
            set(ball.id(), null);
            lifted.add(ball);
            for (Route guest : kin(ball.net())) {
                if (guest.host() == ball.id()) {
                    lifted.addAll(lift(guest.ball()));
                }
            }
            Coupling pair = promises.couplingOf(ball.id());
            if (pair != null) {
                lifted.addAll(lift(pair.mateOf(ball)));
            }
        }
        return lifted;
    }

    /** Puts back what {@link #routes()} returned earlier. */
    public void restore(List<Route> earlier) {
        @Nullable Route[] wanted = new Route[routes.length];
        earlier.forEach(route -> wanted[route.ball().id()] = route);
        for (int ball = 0; ball < routes.length; ball++) {
            if (routes[ball] != wanted[ball]) {
                set(ball, wanted[ball]);
            }
        }
    }

    /** The ball, or the family of havens, that a route's way out finally belongs to. */
    public int rootOf(Route route) {
        int host = route.host();
        if (host == Route.NO_HOST) {
            return route.ball().id();
        }
        return host >= routes.length ? host : rootOf(Objects.requireNonNull(routes[host]));
    }

    private void set(int ball, @Nullable Route route) {
        Route old = routes[ball];
        if (old != null) {
            old.copper().forEach(laid::remove);
        }
        routes[ball] = route;
        if (route != null) {
            route.copper().forEach(laid::add);
        }
    }
}
