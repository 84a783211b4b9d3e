package org.fanflow.router.internal.pcb.problem;

import java.util.List;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.ViaStack;
import org.fanflow.router.internal.rules.ViaType;
import org.jspecify.annotations.Nullable;

/**
 * What makes one route better than another, as nanometres of track. These weights steer the search. They never trade a
 * ball away, and a via is never added merely to shorten a track.
 */
public final class RouteCosts {
    /** In nanometres: the narrowest strip of solder mask that fabricators will leave standing. */
    public static final long LEAST_DAM = 50_000;

    /** All other weights are in pitches. A 45° bend is worth a short detour, so that tracks come out straight. */
    private static final double BEND = 0.3;

    /** Dearer than the two 45° bends that would replace a right angle. */
    private static final double SQUARE_BEND = 1;

    /** More than nearly any detour on the surface, since a via takes room on every layer. */
    private static final double VIA = 6;

    /** On top of that. They are small, since a span costs money by being on the board at all. */
    private static final double MICROVIA = 0.2;

    private static final double BLIND_VIA = 0.4;

    /** For each further layer that a via with a span takes room on. */
    private static final double STACKED = 0.2;

    /** The length of a dog-bone: a via leaves the middle of its gap, and narrows a channel, only to save as much. */
    private static final double OFF_SITE = 0.7;

    /** For each unit that a track ends off the centre of a hole: more than the track that this could save on both layers. */
    private static final double OFF_CENTRE = 5;

    /** For a via close beside a pad of its net. It falls to nothing as the gap between them grows to the clearance. */
    private static final double CLOSE_TO_PAD = 0.6;

    /** For one with no room for solder mask there: more than it takes to share a neighbour's via instead. */
    private static final double NO_DAM = 4.5;

    /** Dearer than any site beside the ball, since a via in a pad has to be filled and capped. */
    private static final double IN_PAD = 1.8;

    /** Dearer still, since a via on a pad's edge leaves the land out of round. */
    private static final double ASTRIDE_PAD = 6;

    /** A via on the boundary closes an exit or two on every layer, and one beyond it stands in front of them. */
    private static final double ON_BOUNDARY = 1.5;

    private static final double BEYOND_BOUNDARY = 4;

    /** For one in the way on that an exit holds, which may have another. */
    private static final double IN_THE_WAY = 8;

    /** For a via that misses the plane, where that is allowed at all: more than any way to the plane nearby. */
    private static final double OFF_PLANE = 24;

    /** A signal's net has to be joined up anyway, so this is less than most ways out. */
    private static final double SIGNAL_JOIN = 2;

    /** Just above a via of its own at an odd site, which has less inductance than a shared one. */
    private static final double PLANE_JOIN = VIA + 3;

    /** A capacitor's loop is shortest through the via of the ball that it serves, if that is within a pitch or two. */
    private static final double SUPPLY_PAD_JOIN = VIA - 2;

    /** For a ball that only a pour on the surface joins, which has more inductance than a via to a plane below. */
    private static final double SURFACE_POUR = PLANE_JOIN + 1;

    /** Designers keep a supply ball within so many pitches of its via. */
    private static final double NEAR_VIA = 2;

    /** For one that is further: enough to push a route aside instead. It grows with the distance. */
    private static final double REMOTE_VIA = 6;

    /** Above every via and join: a plane ball is led out only if it can have neither. */
    private static final double PLANE_EXIT = 30;

    /** Enough to move an exit to the next channel if it faces an obstacle, and too little for a via. */
    private static final double BLOCKED_AHEAD = 2;

    /** More than the bend that would turn an exit square. */
    private static final double SLANTED_EXIT = 0.7;

    /** Above all else, so that a track that was begun by hand is abandoned only if it cannot be continued. */
    private static final double STUB = 40;

    /** A supply track longer than this has passed two rows of via sites, which designers seldom allow. */
    private static final double LONG_SUPPLY = 2.5;

    private final Fanout fanout;
    private final ActiveConstraints constraints;
    private final double pitch;
    private final Box boundary;
    private final List<Vec> dogBones;

    RouteCosts(Fanout fanout) {
        FanoutProblem problem = fanout.problem();
        this.fanout = fanout;
        constraints = fanout.constraints();
        pitch = problem.pitch();
        boundary = problem.boundary();
        dogBones = problem.pattern().dogBones();
    }

    /** Of a unit of length. A supply track's inductance makes it dearer than a signal's. */
    public static double rate(Terminal terminal) {
        return terminal.seeksPlane() ? 2 : 1;
    }

    /** Of a turn by so many steps of 45°. */
    public double bend(int turn) {
        return pitch * (turn == 0 ? 0 : turn == 1 ? BEND : SQUARE_BEND * (turn - 1) * (turn - 1));
    }

    public double start(Terminal.Start start) {
        return start.abandons() ? STUB * pitch : 0;
    }

    /** Of the cheapest via there can be. */
    public double plainVia() {
        return VIA * pitch;
    }

    public double via(Terminal terminal, ViaStack stack, Vec at) {
        return via(terminal, stack.first(), at) + STACKED * (stack.vias().size() - 1) * pitch;
    }

    private double via(Terminal terminal, ViaType via, Vec at) {
        double cost = VIA + site(terminal, via, at);
        if (!via.span().isThrough()) {
            cost += via.span().isLaser()
                    ? MICROVIA
                    : BLIND_VIA + STACKED * via.span().layers().size();
        }
        if (boundary.depth(at) < via.radius()) {
            cost += boundary.depth(at) > 0 ? ON_BOUNDARY : BEYOND_BOUNDARY;
        }
        OnwardCosts onward = fanout.onward();
        if (onward != null && boundary.depth(at) < via.radius() + terminal.lane()) {
            cost += onward.waysOn().admitsVia(at, via, terminal.net()) ? 0 : IN_THE_WAY;
        }
        return cost * pitch + remoteness(terminal, at);
    }

    /**
     * What it costs a supply ball that its via, if it has one, is so far away. Nothing where that might make it give up
     * its plane.
     */
    public double remoteness(Terminal terminal, @Nullable Vec via) {
        boolean counts = constraints.keepsViasNear()
                && terminal.isBall()
                && terminal.plane().isUnder()
                && !fanout.mayFallBack(terminal);
        double excess = via == null || !counts ? 0 : via.distance(terminal.at()) - NEAR_VIA * pitch;
        return excess > 0 ? REMOTE_VIA * pitch + rate(terminal) * excess : 0;
    }

    public double remoteness(Route route) {
        return remoteness(route.terminal(), fanout.viaOf(route));
    }

    private double site(Terminal terminal, ViaType via, Vec at) {
        double wanted = Math.max(LEAST_DAM, terminal.sizes().clearance());
        double dam = fanout.fixed().damAround(at, via, terminal.net(), wanted);
        if (dam < -Vec.ROUNDING) {
            return at.coincides(terminal.at()) ? IN_PAD : ASTRIDE_PAD;
        }
        double close = dam < LEAST_DAM - Vec.ROUNDING ? NO_DAM : CLOSE_TO_PAD * (1 - dam / wanted);
        Vec step = at.minus(terminal.at());
        for (Vec regular : dogBones) {
            if (regular.distance(step) < pitch / 100) {
                return close;
            }
        }
        return OFF_SITE + close;
    }

    /** Of changing layers at a place on a hole that is there already, which is best done at its centre. */
    public double hole(OwnHole hole, Vec at) {
        return OFF_CENTRE * hole.at().distance(at);
    }

    /** Whether a via is beside a pad of its net, and not in it, with no room for solder mask between the two. */
    public boolean lacksDam(Terminal terminal, Route.PlacedVia via) {
        double dam = fanout.fixed().damAround(via.at(), via.type(), terminal.net(), LEAST_DAM);
        return dam > -Vec.ROUNDING && dam < LEAST_DAM - Vec.ROUNDING;
    }

    /** Of ending in the copper of the plane on a layer, with no via of its own. */
    public double pour(Terminal terminal, int layer, Vec at) {
        boolean drilled = terminal.holeAt(at.x(), at.y()) != null
                || layer != terminal.layer()
                || terminal.starts().stream().anyMatch(Terminal.Start::drilled);
        return drilled || !terminal.hasPlaneBelow() ? 0 : SURFACE_POUR * pitch;
    }

    /** Of a route that does not reach the plane under its terminal. */
    public double offPlane() {
        return OFF_PLANE * pitch;
    }

    /** A plane ball is better off with a via of its own; a signal's net has to be joined up anyway. */
    public double join(Terminal terminal) {
        return pitch * (!terminal.isBall() ? SUPPLY_PAD_JOIN : terminal.seeksPlane() ? PLANE_JOIN : SIGNAL_JOIN);
    }

    /** Of leaving at a place on the boundary.  */
    public double exit(Terminal terminal, int layer, Vec at, int heading) {
        double cost = terminal.seeksPlane() ? PLANE_EXIT : 0;
        cost += heading == BoxSide.at(boundary, at).heading() ? 0 : SLANTED_EXIT;
        OnwardCosts onward = fanout.onward();
        if (onward != null && onward.appliesTo(terminal)) {
            return cost * pitch + onward.of(terminal, layer, at);
        }
        return (cost + (isFreeAhead(terminal, layer, at) ? 0 : BLOCKED_AHEAD)) * pitch;
    }

    private boolean isFreeAhead(Terminal terminal, int layer, Vec exit) {
        Vec outward = BoxSide.at(boundary, exit).outward();
        Vec beyond = exit.plus(outward.times(Math.min(pitch, terminal.lane())));
        return fanout.admitsTrack(beyond, exit.plus(outward.times(pitch)), layer, terminal.sizes(), terminal.net());
    }

    /** The length from which a supply track is frowned at. */
    public double longSupply() {
        return LONG_SUPPLY * pitch;
    }

    /** How many routes an engineer would frown at: long supply tracks, and exits that face an obstacle. */
    public long flaws(List<Route> routes) {
        return routes.stream()
                .filter(route -> route.terminal().seeksPlane()
                        ? route.length() > longSupply()
                        : route.target() == Target.BOUNDARY
                                && !isFreeAhead(route.terminal(), route.lastLayer(), route.tip()))
                .count();
    }

    /** How many plane balls do not reach their plane. */
    public long planeFallbacks(List<Route> routes) {
        return routes.stream().filter(this::isPlaneFallback).count();
    }

    public boolean isPlaneFallback(Route route) {
        return route.terminal().seeksPlane() && !fanout.reachesPlane(route);
    }

    public double of(Route route) {
        Terminal terminal = route.terminal();
        Vec first = route.tracks().get(0).corners().get(0);
        double cost = rate(terminal) * route.length();
        for (Terminal.Start start : terminal.starts()) {
            cost += start.at().coincides(first) ? start(start) : 0;
        }
        int heading = Headings.NONE;
        for (Route.Track track : route.tracks()) {
            heading = Headings.NONE;
            for (int i = 1; i < track.corners().size(); i++) {
                int next = Polylines.heading(track.corners(), i);
                cost += bend(Headings.turn(heading, next));
                heading = next;
            }
        }
        for (int i = 0; i < route.vias().size(); i++) {
            Route.PlacedVia via = route.vias().get(i);
            boolean stacked =
                    i > 0 && via.at().coincides(route.vias().get(i - 1).at());
            cost += stacked ? STACKED * pitch : via(terminal, via.type(), via.at());
        }
        cost += route.target() != Target.BOUNDARY && isPlaneFallback(route) ? offPlane() : 0;
        return cost
                + switch (route.target()) {
                    case BOUNDARY -> exit(terminal, route.lastLayer(), route.tip(), heading);
                    case OWN_NET -> join(terminal) + (route.vias().isEmpty() ? remoteness(route) : 0);
                    case PLANE -> route.vias().isEmpty() ? pour(terminal, route.lastLayer(), route.tip()) : 0;
                };
    }
}
