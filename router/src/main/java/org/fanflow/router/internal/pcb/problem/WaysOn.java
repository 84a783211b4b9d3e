package org.fanflow.router.internal.pcb.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.ViaType;
import org.fanflow.router.internal.space.Obstacle;
import org.fanflow.router.internal.space.ObstacleIndex;
import org.jspecify.annotations.Nullable;

/**
 * How each exit can go on beyond the boundary: by a track that gets further out or to its pad, or else to a via site. Each
 * exit holds one such way, which is not copper, but which no other exit may count on.
 */
public final class WaysOn {
    /** In nanometres: how far out a track has to get. That is past a row of small passives. */
    public static final double REACH = 1_000_000;

    /** A way may bend after each of so many steps. */
    private static final int STEPS = 8;

    /** In steps of 45°, the likeliest first. A way ends along one of the first three. */
    private static final int[] TURNS = {0, 1, -1, 2, -2};

    /** So many of the ways that the design leaves are tried among the other exits. */
    private static final int MOST_KEPT = 16;

    private final Fanout fanout;
    private final FanoutProblem problem;
    private final ObstacleIndex held;
    private final @Nullable Route[] escapes;
    private final @Nullable Route[] ways;
    private final @Nullable Route[] seen;
    private final Map<Route, Route> former = new WeakHashMap<>();
    private final Map<Departure, List<Way>> known = new HashMap<>();
    private long version = -1;

    public WaysOn(Fanout fanout) {
        this.fanout = fanout;
        problem = fanout.problem();
        held = problem.newIndex();
        escapes = new Route[problem.terminals().size()];
        ways = new Route[escapes.length];
        seen = new Route[fanout.terminals().size()];
    }

    /** How well an exit could go on here, among the ways that the others hold. */
    public Outlook outlook(Terminal terminal, int layer, Vec exit) {
        refresh();
        Way way = find(terminal, layer, exit);
        if (way == null) {
            return isDeadEnd(terminal, layer, exit)
                            && toPad(terminal, layer, exit).isEmpty()
                    ? Outlook.DEAD_END
                    : Outlook.JAMMED;
        }
        return way.outlook;
    }

    public Outlook outlook(Route escape) {
        return outlook(escape.terminal(), escape.lastLayer(), escape.tip());
    }

    /** Whether the design itself leaves a track of this terminal's sizes no way on, other than to a pad. */
    public boolean isDeadEnd(Terminal terminal, int layer, Vec exit) {
        return onBareBoard(terminal, layer, exit).isEmpty();
    }

    /** The way that an escape holds, from its exit on; null if it is jammed. */
    public @Nullable Route wayOf(Terminal terminal) {
        refresh();
        return ways[terminal.id()];
    }

    /** The escapes that hold no way. */
    public List<Route> jammed() {
        refresh();
        return Arrays.stream(escapes)
                .filter(escape -> escape != null && ways[escape.terminal().id()] == null)
                .toList();
    }

    /** Whether new copper here leaves every other net's exit the way that it holds. */
    public boolean admitsTrack(Vec from, Vec to, int layer, Sizes sizes, int net) {
        refresh();
        return held.admitsTrack(from, to, layer, sizes, net);
    }

    boolean admitsVia(Vec at, ViaType via, int net) {
        refresh();
        return held.againstVia(at, via, net).isEmpty();
    }

    /** A route that is put back gets its old way again, so that undoing a move undoes all of it. */
    private void refresh() {
        if (version == fanout.version()) {
            return;
        }
        version = fanout.version();
        List<Route> fresh = new ArrayList<>();
        List<Route> outside = newlyOutside();
        for (int id = 0; id < escapes.length; id++) {
            Route route = fanout.routeOf(id);
            Route escape = route != null && route.isSignalEscape() ? route : null;
            Route way = ways[id];
            boolean blocked = way != null
                    && outside.stream()
                            .anyMatch(other -> other.bounds().grown(REACH).intersects(way.bounds()))
                    && !way.conflictsIn(fanout.laid()).isEmpty();
            if (escape != escapes[id] || way == null || blocked) {
                hold(id, null);
                escapes[id] = escape;
                Stream.ofNullable(escape).forEach(fresh::add);
            }
        }
        for (Route escape : fresh) {
            Route old = former.get(escape);
            hold(
                    escape.terminal().id(),
                    old != null
                                    && old.conflictsIn(held).isEmpty()
                                    && old.conflictsIn(fanout.laid()).isEmpty()
                            ? old
                            : null);
        }
        for (Route escape : fresh) {
            Way way = ways[escape.terminal().id()] == null
                    ? find(escape.terminal(), escape.lastLayer(), escape.tip())
                    : null;
            if (way != null) {
                former.put(escape, way.of(escape.terminal(), escape.lastLayer()));
                hold(escape.terminal().id(), former.get(escape));
            }
        }
    }

    /** The new routes that may have come to lie in a way: those with a via at or beyond the boundary, or that end there. */
    private List<Route> newlyOutside() {
        List<Route> outside = new ArrayList<>();
        for (int id = 0; id < seen.length; id++) {
            Route route = fanout.routeOf(id);
            if (route != null
                    && route != seen[id]
                    && (problem.boundary().depth(route.tip()) < -1
                            || route.vias().stream()
                                    .anyMatch(via -> problem.boundary().depth(via.at())
                                            < via.type().diameter()))) {
                outside.add(route);
            }
            seen[id] = route;
        }
        return outside;
    }

    private void hold(int id, @Nullable Route way) {
        Route old = ways[id];
        if (old != null) {
            old.copper().forEach(held::remove);
        }
        ways[id] = way;
        if (way != null) {
            way.copper().forEach(held::add);
        }
    }

    private @Nullable Way find(Terminal terminal, int layer, Vec exit) {
        for (List<Way> choice : List.of(toPad(terminal, layer, exit), onBareBoard(terminal, layer, exit))) {
            for (Way way : choice) {
                if (way.fits(held, terminal, layer, terminal.net())
                        && way.fits(fanout.laid(), terminal, layer, terminal.net())) {
                    return way;
                }
            }
        }
        return null;
    }

    private List<Way> toPad(Terminal terminal, int layer, Vec exit) {
        Destination pad = terminal.destinationFrom(exit);
        if (pad == null
                || !pad.isOn(layer)
                || pad.at().distance(exit) > 2 * REACH
                || problem.boundary().depth(pad.at()) > 0) {
            return List.of();
        }
        return Stream.of(true, false)
                .map(diagonalFirst -> new Way(
                        List.of(exit, Headings.corner(exit, pad.at(), diagonalFirst), pad.at()), Outlook.TO_PAD))
                .filter(way -> way.fits(fanout.fixed(), terminal, layer, terminal.net()))
                .toList();
    }

    /** Only the straight way where that is open, since any other would take a neighbour's. */
    private List<Way> onBareBoard(Terminal terminal, int layer, Vec exit) {
        return known.computeIfAbsent(new Departure(layer, exit, terminal.sizes()), departure -> {
            int out = BoxSide.at(problem.boundary(), exit).heading();
            Way straight = new Way(List.of(exit, exit.plus(Headings.unit(out).times(REACH))), Outlook.STRAIGHT);
            Predicate<Way> open = way -> way.fits(fanout.fixed(), terminal, layer, Obstacle.FOREIGN_NET);
            if (open.test(straight)) {
                return List.of(straight);
            }
            List<Way> tracks = new ArrayList<>();
            List<Way> vias = new ArrayList<>();
            for (Vec bend : bends(exit, out, lead -> open.test(new Way(List.of(exit, lead), Outlook.BENT)))) {
                double rest = REACH - bend.minus(exit).dot(Headings.unit(out));
                for (int i = 0; i < 3 && tracks.size() < MOST_KEPT; i++) {
                    Vec along = Headings.unit(out + TURNS[i] & 7);
                    Vec end = bend.plus(along.times(rest / along.dot(Headings.unit(out))));
                    Stream.of(new Way(List.of(exit, bend, end), Outlook.BENT))
                            .filter(open)
                            .forEach(tracks::add);
                }
                Stream.of(new Way(List.of(exit, bend), Outlook.BY_VIA))
                        .filter(way -> vias.size() < MOST_KEPT && open.test(way))
                        .forEach(vias::add);
            }
            tracks.addAll(vias);
            return tracks;
        });
    }

    /** The nearest first. */
    private static List<Vec> bends(Vec exit, int out, Predicate<Vec> reachable) {
        List<Vec> bends = new ArrayList<>(List.of(exit));
        boolean[] stopped = new boolean[TURNS.length];
        for (int step = 1; step <= STEPS; step++) {
            for (int i = 0; i < TURNS.length; i++) {
                Vec bend = exit.plus(Headings.unit(out + TURNS[i] & 7).times(REACH * step / STEPS));
                stopped[i] = stopped[i] || !reachable.test(bend);
                if (!stopped[i]) {
                    bends.add(bend);
                }
            }
        }
        return bends;
    }

    /** What lies ahead of an exit, the best first. */
    public enum Outlook {
        TO_PAD,
        STRAIGHT,
        BENT,
        BY_VIA,
        /** Other exits hold all of its ways. */
        JAMMED,
        DEAD_END;

        public boolean goesOn() {
            return compareTo(JAMMED) < 0;
        }
    }

    private record Departure(int layer, Vec exit, Sizes sizes) {}

    private record Way(List<Vec> corners, Outlook outlook) {
        boolean fits(ObstacleIndex index, Terminal terminal, int layer, int net) {
            for (int i = 1; i < corners.size(); i++) {
                if (!index.admitsTrack(corners.get(i - 1), corners.get(i), layer, terminal.sizes(), net)) {
                    return false;
                }
            }
            return outlook != Outlook.BY_VIA
                    || index.againstVia(Polylines.last(corners), terminal.via(), net)
                            .isEmpty();
        }

        Route of(Terminal terminal, int layer) {
            return Route.escape(
                    terminal,
                    List.of(new Route.Track(layer, terminal.sizes().track(), corners)),
                    outlook == Outlook.BY_VIA
                            ? List.of(new Route.PlacedVia(Polylines.last(corners), terminal.via()))
                            : List.of());
        }
    }
}
