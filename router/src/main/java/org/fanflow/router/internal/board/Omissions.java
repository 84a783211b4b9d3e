package org.fanflow.router.internal.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.internal.text.Names;
import org.fanflow.router.internal.NetPatterns;
import org.fanflow.router.internal.wish.Wishes;

/** Warnings about what the user may expect of a run, and it does not do. */
final class Omissions {
    private static final int MOST_NAMED = 12;

    private Omissions() {}

    /** Pads that need a connection, but are too large, too oddly named or on the wrong side to be balls. */
    static List<String> pads(Worksite site, Footprint footprint) {
        Set<Integer> balls =
                footprint.balls().stream().map(ball -> ball.copper().id()).collect(Collectors.toSet());
        List<String> pads = footprint.part().pads().stream()
                .filter(pad -> !balls.contains(pad.copper().id())
                        && pad.copper().hole() == null
                        && site.needs().wanted(pad))
                .filter(pad -> !site.needs().met(pad, footprint, site.index()))
                .map(pad -> pad.name() + " [" + pad.copper().net() + "]")
                .distinct()
                .toList();
        return warning(
                footprint.reference() + ": pads that are no balls, by their size, name or side, are not routed: ",
                pads);
    }

    /** Why a part has no work, if that is the design's doing. */
    static List<String> idle(Worksite site, Footprint footprint) {
        return footprint.balls().stream().anyMatch(site.needs()::goesOn)
                ? List.of()
                : List.of(footprint.reference()
                        + ": no ball's net has a zone or a pad on another part, so none is brought out");
    }

    /** The balls that no track can leave cleanly, since they lie on a pad of another net. */
    static List<String> stackedBalls(Worksite site, Footprint footprint) {
        List<String> stacked = footprint.balls().stream()
                .filter(site.needs()::wanted)
                .filter(ball -> site.index().near(ball.copper(), 0).stream()
                        .anyMatch(other -> other.kind() == Item.Kind.PAD
                                && other.layers().contains(footprint.layer())
                                && !other.net().equals(ball.copper().net())
                                && other.shape().gap(ball.copper().shape()) <= 0))
                .map(Pad::name)
                .toList();
        return warning(footprint.reference() + ": balls that overlap a pad of another net: ", stacked);
    }

    /** The balls whose finished escapes were to be ripped up, but are locked. */
    static List<String> lockedEscapes(Worksite site, Footprint footprint) {
        if (!site.request().ripUp()) {
            return List.of();
        }
        List<String> locked = footprint.balls().stream()
                .filter(ball -> site.needs().wanted(ball) && site.needs().met(ball, footprint, site.index()))
                .filter(ball -> site.index().touching(ball.copper()).stream()
                        .anyMatch(item -> RipUp.isRouting(item) && item.locked()))
                .map(Pad::name)
                .toList();
        return warning(footprint.reference() + ": locked escapes are not ripped up: ", locked);
    }

    /** The plane balls that count as done only because they reach the boundary. */
    static List<String> planeBallsWithoutVia(Worksite site, Footprint footprint, Set<Pin> done) {
        Needs needs = site.needs();
        List<String> balls = footprint.balls().stream()
                .filter(ball -> done.contains(footprint.pin(ball))
                        && needs.plane(ball.copper().net()))
                .filter(ball -> !needs.hasPlaneVia(ball, site.index()))
                .map(ball -> ball.name() + " [" + ball.copper().net() + "]")
                .toList();
        return warning(footprint.reference() + ": plane balls that reach the boundary, but no via: ", balls);
    }

    /** The named pairs, bus members and confined nets that the run had no say in. Comes before any copper is added. */
    static List<String> finishedWishes(Worksite site, Footprint footprint) {
        List<String> warnings = new ArrayList<>();
        for (Wishes.Limit limit : site.wishes().allLimits()) {
            List<String> finished = footprint.balls().stream()
                    .filter(ball -> site.needs().wanted(ball)
                            && !site.needs().plane(ball.copper().net()))
                    .filter(ball -> limit.nets().matches(ball.copper().net())
                            && site.needs().met(ball, footprint, site.index()))
                    .map(Pad::name)
                    .toList();
            warnings.addAll(warning(
                    limit.origin() + ": not applied to the finished escapes of " + footprint.reference()
                            + ", which --rip-up would redo: ",
                    finished));
        }
        return warnings;
    }

    /** The named pairs and buses that no part took. */
    static List<String> untakenWishes(Wishes wishes, List<Pair> pairs, List<Bus> buses) {
        return Stream.concat(
                        wishes.pairs().stream()
                                .filter(named -> pairs.stream()
                                        .noneMatch(pair -> NetPatterns.matches(
                                                        named.positive(),
                                                        pair.positive().net())
                                                && NetPatterns.matches(
                                                        named.negative(),
                                                        pair.negative().net())))
                                .map(
                                        named -> named.origin()
                                                + ": not coupled: each half must be a signal with exactly one unfinished ball on the part, and in no other pair"),
                        wishes.groups().stream()
                                .filter(group -> buses.stream()
                                        .noneMatch(bus -> bus.name().equals(group.name())))
                                .map(group ->
                                        group.limit().origin() + ": no net of bus " + group.name() + " got a new exit"))
                .toList();
    }

    /** No warning if there are no names. */
    static List<String> warning(String text, List<String> names) {
        return names.isEmpty() ? List.of() : List.of(text + Names.first(MOST_NAMED, names));
    }
}
