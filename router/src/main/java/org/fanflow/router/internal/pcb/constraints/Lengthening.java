package org.fanflow.router.internal.pcb.constraints;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Meanders;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.OnwardCosts;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.space.Obstacle;

/** Makes a laid route longer by meanders, as far as there is room.
 *
 * @param sparesWays whether to keep out of the ways on that other exits hold
 */
record Lengthening(Fanout fanout, boolean sparesWays) {
    /** Tries the chosen tracks, from the last one backward, and lays the result. */
    void lengthen(Route shortRoute, double target, Predicate<Route.Track> chosen) {
        Route route = shortRoute;
        for (int index = route.tracks().size() - 1; index >= 0 && route.length() < target; index--) {
            Route.Track track = route.tracks().get(index);
            if (chosen.test(track)) {
                Sizes sizes = route.terminal().sizes().withTrack(track.width());
                Route whole = route;
                double spacing = Math.max(sizes.lane(), 2.5 * track.width());
                route = route.withCorners(
                        index,
                        Meanders.lengthen(
                                track.corners(),
                                target - route.length(),
                                spacing,
                                (from, to) -> isClear(whole, track, sizes, from, to)));
            }
        }
        fanout.lay(route);
    }

    /** A meander that touched its own pad, via or another of its tracks would be a short cut. */
    private boolean isClear(Route route, Route.Track track, Sizes sizes, Vec from, Vec to) {
        Stream<Obstacle> own =
                route
                        .withTracks(route.tracks().stream()
                                .filter(other -> other != track)
                                .toList())
                        .copper()
                        .stream();
        OnwardCosts onward = fanout.onward();
        return (!sparesWays
                        || onward == null
                        || onward.waysOn()
                                .admitsTrack(
                                        from,
                                        to,
                                        track.layer(),
                                        sizes,
                                        route.terminal().net()))
                && fanout.fixed().admitsTrack(from, to, track.layer(), sizes, Obstacle.FOREIGN_NET)
                && fanout.laid()
                        .admitsTrack(
                                from, to, track.layer(), sizes, route.terminal().net())
                && own.noneMatch(piece -> piece.blocksTrack(from, to, track.layer(), sizes, Obstacle.FOREIGN_NET));
    }
}
