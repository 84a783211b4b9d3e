package org.fanflow.router.internal.pcb.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.designs.Item;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.check.PairCoupling;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.pcb.cleanup.TrackWidths;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.rules.PairRules;

/**
 * Redraws the ways from a coupled pair's balls to its rails, where they break a custom rule on its gap or its uncoupled
 * length. Halves that converge have no parallel stretch at a wrong gap. No other route is moved.
 */
final class BreakOuts {
    /** So many of the cheapest shapes of one half are tried with as many of the other. */
    private static final int MOST_SHAPES = 100;

    /** The steps by which both rails are moved sideways, in the order in which they are tried. */
    private static final int[] ASIDE = {0, 1, -1, 2, -2, 3, -3, 4, -4};

    private final Fanout fanout;
    private final Deadline deadline;
    private final PairRules rules;

    BreakOuts(Fanout fanout, Deadline deadline) {
        this.deadline = deadline;
        this.fanout = fanout;
        rules = new PairRules(fanout.problem().scope().board());
    }

    /** Takes the cheapest shapes among those with the fewest errors, if these are fewer than now. */
    void mend(DiffPair pair) {
        Route positive = fanout.routeOf(pair.positive());
        Route negative = fanout.routeOf(pair.negative());
        if (rules.isEmpty() || positive == null || negative == null) {
            return;
        }
        int errors = errors(half(positive), half(negative));
        List<Route> best = fanout.routes();
        for (int i = 0; i < ASIDE.length && errors > 0 && !deadline.passed(); i++) {
            fanout.ripUp(pair.positive());
            for (Choice choice : choices(shapesOf(positive, ASIDE[i]), shapesOf(negative, ASIDE[i]), errors)) {
                fanout.ripUp(pair.positive());
                if (fanout.layIfLegal(choice.positive) && fanout.layIfLegal(choice.negative)) {
                    best = fanout.routes();
                    errors = choice.errors;
                    break;
                }
            }
        }
        fanout.restore(best);
    }

    /** The best come first. Each half is legal by itself, but the two may be in each other's way. */
    private List<Choice> choices(List<Half> positives, List<Half> others, int errorsNow) {
        List<Choice> choices = new ArrayList<>();
        for (Half one : positives) {
            for (Half other : others) {
                int errors = errors(one, other);
                if (errors < errorsNow) {
                    double skew = Math.abs(one.route.length() - other.route.length());
                    choices.add(new Choice(one.route, other.route, errors, one.cost + other.cost + skew));
                }
            }
        }
        choices.sort(Comparator.comparingInt(Choice::errors).thenComparingDouble(Choice::cost));
        return choices;
    }

    private List<Half> shapesOf(Route route, int aside) {
        TrackWidths widths = new TrackWidths(fanout);
        return Stream.concat(
                        Stream.of(route).filter(same -> aside == 0),
                        BreakOutShapes.of(route, fanout.pitch(), aside).stream())
                .filter(this::leavesOnce)
                .filter(shape -> fanout.admits(shape) && fanout.constraints().keptBy(shape) && widths.obeysRules(shape))
                .filter(shape -> shape.vias().stream()
                        .allMatch(via -> route.vias().contains(via)
                                || fanout.problem().allowsVia(route.terminal(), via.type(), via.at())))
                .map(this::half)
                .sorted(Comparator.comparingDouble(Half::cost))
                .filter(distinctCopper())
                .limit(MOST_SHAPES)
                .toList();
    }

    /** Only its tip is on the boundary. */
    private boolean leavesOnce(Route shape) {
        Box boundary = fanout.boundary();
        return Math.abs(boundary.depth(shape.tip())) < shape.lastTrack().width() / 2.0
                && shape.tracks().stream()
                        .flatMap(track -> track.corners().stream())
                        .allMatch(corner -> corner.equals(shape.tip()) || boundary.depth(corner) > 0);
    }

    /** Shapes that differ only in where a straight track becomes the rail are the same on the board. */
    private static Predicate<Half> distinctCopper() {
        Set<List<Shape>> seen = new HashSet<>();
        return half -> seen.add(half.tracks.stream().map(Item::shape).toList());
    }

    /** How many errors the custom rules find in a pair as it is laid. */
    int errors(DiffPair pair) {
        return rules.isEmpty()
                ? 0
                : errors(half(fanout.laidRouteOf(pair.positive())), half(fanout.laidRouteOf(pair.negative())));
    }

    /** Copper between the halves would excuse them, but it may still move, so it is not counted on. */
    private int errors(Half positive, Half negative) {
        return new PairCoupling(rules, positive.tracks, negative.tracks, null).errors();
    }

    private Half half(Route route) {
        List<Item> tracks = new ArrayList<>();
        String net = route.terminal().pin().net();
        for (Route.Track track : route.mergedTracks()) {
            List<Point> points = fanout.problem().frame().onBoard(track.corners());
            Set<String> layer = Set.of(fanout.problem().stackUp().names().get(track.layer()));
            for (int i = 1; i < points.size(); i++) {
                Shape shape = Shapes.along(points.subList(i - 1, i + 1), track.width());
                tracks.add(new Item(tracks.size(), Item.Kind.TRACK, "track", shape, layer, net, null, 0, false));
            }
        }
        return new Half(route, tracks, fanout.costs().of(route) + route.uncoupledLength());
    }

    /** A route, and its tracks as they will be on the board. */
    private record Half(Route route, List<Item> tracks, double cost) {}

    private record Choice(Route positive, Route negative, int errors, double cost) {}
}
