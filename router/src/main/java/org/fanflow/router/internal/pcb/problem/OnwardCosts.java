package org.fanflow.router.internal.pcb.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.router.internal.geometry.Airwire;
import org.fanflow.router.internal.geometry.Airwires;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.scope.LayerChoice;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a signal's connection costs, from an exit to its destination, as nanometres of track. The straight line
 * between the two stands for it: that should be short, cross no other on its layer, and not lead back under the part.
 */
public final class OnwardCosts {
    /** Of a unit of that line. It is less than 1, so that a track does not stay among the balls to save a little. */
    private static final double RATE = 0.8;

    /** All other weights are in pitches. A via pays for itself by sparing three crossings. */
    private static final double CROSSING = 2.5;

    /** For the via that an exit on another layer than its destination still needs, and the room to find for it. */
    private static final double VIA_LATER = 7;

    /** For a line that leads back through the ball field for more than two pitches, and so has to go round the part. */
    private static final double FAR_SIDE = 10;

    /** For leaving on another side or layer than the rest of a bundle. */
    private static final double OFF_BUNDLE = 1;

    /** For an exit that has to turn aside at once, or can go on only by a via. */
    private static final double BENT = 3;

    private static final double BY_VIA = 8;

    /** For one that cannot go on: more than a via and a way across the part. */
    private static final double JAMMED = 40;

    private static final double DEAD_END = 60;

    /** For a layer that is poured: more than any gain in the order of the exits. */
    private static final double POURED_LAYER = 30;

    /** For an exit with next to nothing to spare beside another, at which another router may refuse to begin. */
    private static final double TIGHT = 1.5;

    /** In nanometres: what another tool's rounding may take off a gap. */
    private static final long ROUNDING_OF_OTHERS = 6000;

    private final Fanout fanout;
    private final double pitch;
    private final Box field;
    private final int poured;
    private final WaysOn waysOn;
    private final ExitRegion[] bundlePlaces;

    /** By layer: the lines of the escapes that are laid. */
    private final List<Airwires> laid = new ArrayList<>();

    private boolean toAll;
    private long version = -1;

    OnwardCosts(Fanout fanout) {
        FanoutProblem problem = fanout.problem();
        this.fanout = fanout;
        pitch = problem.pitch();
        field = problem.pattern().extent();
        poured = (int) problem.stackUp()
                .bits(LayerChoice.lastResorts(
                        problem.scope().board(),
                        problem.array(),
                        problem.scope().request()));
        waysOn = new WaysOn(fanout);
        bundlePlaces = new ExitRegion[problem.terminals().size()];
        Arrays.fill(bundlePlaces, ExitRegion.ANYWHERE);
    }

    public WaysOn waysOn() {
        return waysOn;
    }

    /**
     * Whether a terminal's exit costs this. A pair's does from the start. Any other is in other routes' way for a while
     * yet, and is quicker to push aside if it takes any exit. An escape that was begun by hand is never turned round
     * for its destination.
     */
    public boolean appliesTo(Terminal terminal) {
        return terminal.isSignal()
                && terminal.untouched()
                && (toAll || fanout.constraints().pairOf(terminal.id()) != null);
    }

    public void applyToAll() {
        toAll = true;
    }

    /** Says where the rest of a terminal's bundle leaves. */
    public void prefer(Terminal terminal, ExitRegion place) {
        bundlePlaces[terminal.id()] = place;
    }

    double of(Terminal terminal, int layer, Vec exit) {
        double ahead = switch (waysOn.outlook(terminal, layer, exit)) {
            case TO_PAD, STRAIGHT -> 0;
            case BENT -> BENT;
            case BY_VIA -> BY_VIA;
            case JAMMED -> JAMMED;
            case DEAD_END -> DEAD_END;
        };
        return toDestination(terminal, layer, exit) + pitch * (ahead + cramping(terminal, layer, exit));
    }

    /** An exit that is carried on is there to have room, and by keeping more than it needs it makes room for the next. */
    private double cramping(Terminal terminal, int layer, Vec exit) {
        if (fanout.boundary().depth(exit) > -terminal.lane()) {
            return isTight(terminal, layer, exit) ? TIGHT : 0;
        }
        return hasToSpare(terminal, layer, exit, Math.round(terminal.lane() / 4))
                ? 0
                : isTight(terminal, layer, exit) ? BY_VIA : BENT;
    }

    /** Whether an escape cannot go straight on, or has next to nothing to spare. */
    public boolean isCramped(Route escape) {
        return waysOn.outlook(escape) != WaysOn.Outlook.STRAIGHT
                || isTight(escape.terminal(), escape.lastLayer(), escape.tip());
    }

    /** Whether an exit has next to nothing to spare beside another net's new copper. */
    private boolean isTight(Terminal terminal, int layer, Vec exit) {
        return !hasToSpare(terminal, layer, exit, ROUNDING_OF_OTHERS);
    }

    private boolean hasToSpare(Terminal terminal, int layer, Vec exit, long spare) {
        Sizes wider = terminal.sizes().withTrack(terminal.sizes().track() + 2 * spare);
        return fanout.laid().admitsTrack(exit, exit, layer, wider, terminal.net());
    }

    /** The part of the cost that does not depend on what lies right beyond the exit. It is never less than 0. */
    public double toDestination(Terminal terminal, int layer, Vec exit) {
        Destination destination = terminal.destinationFrom(exit);
        double cost = (poured >>> layer & 1) != 0 ? POURED_LAYER : 0;
        if (destination == null) {
            return cost * pitch;
        }
        Airwire line = new Airwire(exit, destination.at());
        double back = line.lengthIn(field);
        ExitRegion bundle = bundlePlaces[terminal.id()];
        cost += CROSSING * crossings(line, layer, terminal.net())
                + (destination.isOn(layer) ? 0 : VIA_LATER)
                + (back > 1.9 * pitch ? FAR_SIDE : 0)
                + (bundle.has(layer, BoxSide.at(fanout.boundary(), exit), exit) ? 0 : OFF_BUNDLE);
        double least = fanout.constraints()
                .boundaryOf(terminal)
                .nearest(destination.at())
                .distance(destination.at());
        return cost * pitch + back / 2 + RATE * (exit.distance(destination.at()) - least);
    }

    /** What some laid routes cost together, with each crossing among them counted once, and what the other exits lack. */
    public double together(List<Route> routes) {
        double cost = 0;
        Map<Integer, Airwires> earlier = new HashMap<>();
        for (Route route : routes) {
            cost += fanout.costs().of(route);
            Airwire line = lineOf(route);
            if (line != null) {
                Airwires onLayer = earlier.computeIfAbsent(route.lastLayer(), layer -> new Airwires());
                cost -= CROSSING
                        * pitch
                        * onLayer.crossedBy(line, route.terminal().net());
                onLayer.add(line, route.terminal().net());
            }
        }
        return cost
                + JAMMED
                        * pitch
                        * waysOn.jammed().stream()
                                .filter(route -> !routes.contains(route))
                                .count();
    }

    /** How many other lines that of a laid route crosses. */
    public int crossings(Route route) {
        Airwire own = lineOf(route);
        return own == null
                ? 0
                : crossings(own, route.lastLayer(), route.terminal().net());
    }

    private int crossings(Airwire line, int layer, int net) {
        if (version != fanout.version()) {
            version = fanout.version();
            laid.clear();
            fanout.problem().stackUp().names().forEach(name -> laid.add(new Airwires()));
            for (Route route : fanout.routes()) {
                Airwire other = lineOf(route);
                if (other != null) {
                    laid.get(route.lastLayer()).add(other, route.terminal().net());
                }
            }
        }
        return laid.get(layer).crossedBy(line, net);
    }

    private static @Nullable Airwire lineOf(Route route) {
        Destination destination = route.isSignalEscape() ? route.terminal().destinationFrom(route.tip()) : null;
        return destination == null ? null : new Airwire(route.tip(), destination.at());
    }
}
