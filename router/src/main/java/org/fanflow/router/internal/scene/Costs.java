package org.fanflow.router.internal.scene;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;

/**
 * What makes one route better than another, as nanometres of track. These weights steer the search. They never trade a
 * ball away, and a via is never added merely to shorten a track.
 */
public final class Costs {
    // In pitches.
    private static final double BEND = 0.3;
    private static final double SQUARE_BEND = 1;
    private static final double VIA = 6;
    private static final double OFF_SITE = 0.7;
    private static final double CLOSE_TO_PAD = 0.3;
    private static final double IN_PAD = 1.8;
    private static final double ASTRIDE_PAD = 3;
    private static final double ON_BOUNDARY = 1.5;
    private static final double BEYOND_BOUNDARY = 4;
    private static final double OFF_PLANE = 12;
    private static final double SIGNAL_JOIN = 2;
    private static final double PLANE_JOIN = VIA + 3;
    private static final double PLANE_EXIT = 30;
    private static final double BLOCKED_AHEAD = 2;
    private static final double SLANTED_EXIT = 0.7;

    private static final double STUB = 40;
    private static final double LONG_SUPPLY = 2.5;

    private final Scene scene;
    private final Fanout fanout;
    private final Promises promises;
    private final double pitch;
    private final Box boundary;
    private final List<Vec> dogBones;

    /** By ball: whether it is a plane ball that could get a via into its zone at all. */
    private final boolean[] nearItsPlane;

    public Costs(Fanout fanout) {
        scene = fanout.scene();
        this.fanout = fanout;
        promises = fanout.promises();
        pitch = scene.pitch();
        boundary = scene.boundary();
        dogBones = scene.array().dogBones();
        nearItsPlane = new boolean[scene.balls().size()];
        for (Ball ball : scene.balls()) {
            nearItsPlane[ball.id()] = ball.plane()
                    && DoubleStream.of(0.7, 1.5, 2.5, 4)
                            .anyMatch(pitches -> IntStream.range(0, Headings.COUNT)
                                    .anyMatch(heading -> scene.meetsPlane(
                                            ball.net(),
                                            ball.at()
                                                    .plus(Headings.unit(heading).times(pitches * pitch)))));
        }
    }

    /** Of a unit of length. A supply track's inductance makes it dearer than a signal's. */
    public static double rate(Ball ball) {
        return ball.plane() ? 2 : 1;
    }

    /** Of a turn by so many steps of 45°. */
    public double bend(int turn) {
        return pitch * (turn == 0 ? 0 : turn == 1 ? BEND : SQUARE_BEND * (turn - 1) * (turn - 1));
    }

    public double start(Ball.Start start) {
        return start.abandons() ? STUB * pitch : 0;
    }

    /** Of the cheapest via there can be. */
    public double plainVia() {
        return VIA * pitch;
    }

    public double via(Ball ball, Vec at) {
        double cost = VIA + site(ball, at);
        if (boundary.depth(at) < ball.gauge().via() / 2.0) {
            cost += boundary.depth(at) > 0 ? ON_BOUNDARY : BEYOND_BOUNDARY;
        }
        if (nearItsPlane[ball.id()] && !scene.meetsPlane(ball.net(), at)) {
            cost += OFF_PLANE;
        }
        return cost * pitch;
    }

    private double site(Ball ball, Vec at) {
        Vec step = at.minus(ball.at());
        if (step.length() > 2 * pitch) {
            return OFF_SITE;
        }
        double dam =
                ball.land().distance(at) - ball.land().radius() - ball.gauge().via() / 2.0;
        if (dam < -Spacing.ROUNDING) {
            return at.coincides(ball.at()) ? IN_PAD : ASTRIDE_PAD;
        }
        for (Vec regular : dogBones) {
            if (regular.distance(step) < pitch / 100) {
                return 0;
            }
        }
        return OFF_SITE + (dam < ball.gauge().clearance() ? CLOSE_TO_PAD : 0);
    }

    /** A plane ball is better off with a via of its own; a signal's net has to be joined up anyway. */
    public double join(Ball ball) {
        return pitch * (ball.plane() ? PLANE_JOIN : SIGNAL_JOIN);
    }

    /** Of leaving at a place on the boundary. */
    public double exit(Ball ball, int layer, Vec at, int heading) {
        double cost = ball.plane() ? PLANE_EXIT : 0;
        cost += heading == Side.at(boundary, at).heading() ? 0 : SLANTED_EXIT;
        cost += isFreeAhead(ball, layer, at) ? 0 : BLOCKED_AHEAD;
        return cost * pitch + onward(ball, at) - leastOnward(ball);
    }

    private boolean isFreeAhead(Ball ball, int layer, Vec exit) {
        Vec outward = Side.at(boundary, exit).outward();
        Vec beyond = exit.plus(outward.times(Math.min(pitch, ball.gauge().lane())));
        return fanout.admitsTrack(beyond, exit.plus(outward.times(pitch)), layer, ball.gauge(), ball.net());
    }

    /** How many routes an engineer would frown at: long supply tracks, and exits that face an obstacle. */
    public long blemishes(List<Route> routes) {
        return routes.stream()
                .filter(route -> route.ball().plane()
                        ? route.length() > LONG_SUPPLY * pitch
                        : route.end() == Route.End.EXIT
                                && !isFreeAhead(route.ball(), route.lastLeg().layer(), route.tip()))
                .count();
    }

    private double onward(Ball ball, Vec exit) {
        Vec destination = ball.destination();
        return destination == null ? 0 : promises.pull() * destination.distance(exit);
    }

    /** What the way on to a ball's destination costs from the best exit there could be. Exits are charged the excess. */
    public double leastOnward(Ball ball) {
        Vec destination = ball.destination();
        return destination == null ? 0 : onward(ball, boundary.nearest(destination));
    }

    /** How many plane balls do without a via in their plane, though it may be within reach. */
    public long makeshifts(List<Route> routes) {
        return routes.stream().filter(this::isMendable).count();
    }

    /** Whether a route is a makeshift that a better one might replace. */
    public boolean isMendable(Route route) {
        return isMakeshift(route)
                && (route.via() == null || nearItsPlane[route.ball().id()]);
    }

    public boolean isMakeshift(Route route) {
        Ball ball = route.ball();
        return ball.plane()
                && (route.end() == Route.End.EXIT
                        || route.end() == Route.End.VIA && !scene.meetsPlane(ball.net(), route.tip()));
    }

    public double of(Route route) {
        Ball ball = route.ball();
        Vec first = route.legs().get(0).corners().get(0);
        double cost = rate(ball) * route.length();
        for (Ball.Start start : ball.starts()) {
            cost += start.at().coincides(first) ? start(start) : 0;
        }
        int heading = Headings.NONE;
        for (Route.Leg leg : route.legs()) {
            heading = Headings.NONE;
            for (int i = 1; i < leg.corners().size(); i++) {
                int next = Polylines.heading(leg.corners(), i);
                cost += bend(Headings.turn(heading, next));
                heading = next;
            }
        }
        Vec via = route.via();
        cost += via == null ? 0 : via(ball, via);
        return cost
                + switch (route.end()) {
                    case EXIT -> exit(ball, route.lastLeg().layer(), route.tip(), heading);
                    case JOIN -> join(ball);
                    case VIA -> 0;
                };
    }
}
