package org.fanflow.router.internal.pcb.cleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.SizeLadder;
import org.fanflow.router.internal.rules.SizeRules;
import org.fanflow.router.internal.rules.Sizes;

/**
 * Gives each track the width that suits its layer and its place. A search draws all of a route at one width, which may
 * have been stepped down. Here that becomes a neck, which is only as narrow and as long as it has to be.
 */
public record TrackWidths(Fanout fanout) {
    /** In pitches: the shortest wide stretch between two necks, so that a track does not swell between every two balls. */
    private static final double SHORTEST_WIDE = 1.5;

    /** In pitches: the same at the boundary, from where the track goes on at that width. */
    private static final double SHORTEST_EXIT = 0.4;

    /** In pitches: how finely the ends of a neck are found. */
    private static final double GRAIN = 0.1;

    /** The share of its ball's diameter that a supply stub may be widened to, beyond its class's width. */
    private static final double SUPPLY_SHARE = 0.8;

    /** A route that is narrowed and widened only as the rules demand; the same one if they demand nothing. */
    public Route fitted(Route route) {
        return resized(route, false);
    }

    /** Whether each of a route's tracks, a pair's rails too, has a width that is allowed at its place. */
    public boolean obeysRules(Route route) {
        if (!fanout.problem().sizesVary()) {
            return true;
        }
        for (Route.Track track : route.tracks()) {
            String layer = fanout.problem().stackUp().names().get(track.layer());
            for (int i = 1; i < track.corners().size() && track.role() != Route.Role.POURED; i++) {
                RuleSubject segment = segment(route, track, i);
                SizeRules rules = fanout.problem().scope().sizeRules();
                if (!rules.track(segment, layer, false).holds(track.width())
                                && !rules.track(segment, layer, true).holds(track.width())
                        || rules.ban(segment, layer).isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The segment that ends at a corner, as the rules see it. */
    private RuleSubject segment(Route route, Route.Track track, int corner) {
        Solid solid =
                Solid.capsule(track.corners().get(corner - 1), track.corners().get(corner), track.width() / 2.0);
        return fanout.problem().plannedTrack(route.terminal(), solid);
    }

    /** Widens a route to the preferred width wherever there is room. */
    public void widen(Route route) {
        Route wider = resized(route, true);
        // Cutting a segment can take a part of it out of the area whose rule it had.
        if (wider != route && obeysRules(wider)) {
            fanout.layIfLegal(wider);
        }
    }

    private Route resized(Route route, boolean grow) {
        List<Route.Track> tracks = new ArrayList<>();
        for (Route.Track track : route.tracks()) {
            if (track.role() != Route.Role.PLAIN || track.corners().size() < 2) {
                tracks.add(track);
                continue;
            }
            for (Route.Track stretch : stretches(route, track)) {
                List<Long> widths = widths(route, stretch, grow);
                long width = Math.max(widths.get(widths.size() - 1), Math.min(widths.get(0), stretch.width()));
                Route.Track allowed = new Route.Track(stretch.layer(), width, stretch.corners());
                tracks.addAll(grow ? widened(route, allowed, widths) : List.of(allowed));
            }
        }
        return tracks.equals(route.tracks()) ? route : route.withTracks(tracks);
    }

    /** A track, cut at the corners where the rules change. */
    private List<Route.Track> stretches(Route route, Route.Track track) {
        List<Vec> corners = track.corners();
        List<Route.Track> stretches = new ArrayList<>();
        int first = 0;
        for (int i = 1; i < corners.size() - 1 && fanout.problem().sizesVary(); i++) {
            if (!widths(route, track.along(corners.subList(i - 1, i + 1)), false)
                    .equals(widths(route, track.along(corners.subList(i, i + 2)), false))) {
                stretches.add(track.along(corners.subList(first, i + 1)));
                first = i;
            }
        }
        stretches.add(track.along(corners.subList(first, corners.size())));
        return stretches;
    }

    /** The widths on offer at a track's first segment, the widest first. */
    private List<Long> widths(Route route, Route.Track track, boolean grow) {
        Terminal terminal = route.terminal();
        RuleSubject subject = segment(route, track, 1);
        String layer = fanout.problem().stackUp().names().get(track.layer());
        long widest = Math.round(SUPPLY_SHARE
                * 2
                * Math.min(fanout.problem().pattern().radius(), terminal.via().radius()));
        SizeLadder ladder = fanout.problem().scope().ladder();
        List<SizeLadder.WidthRung> rungs = grow && terminal.seeksPlane()
                ? ladder.supplyWidths(subject, layer, widest)
                : ladder.widths(subject, layer, route.lastTrack().coupled());
        return rungs.stream().map(SizeLadder.WidthRung::width).toList();
    }

    private List<Route.Track> widened(Route route, Route.Track track, List<Long> widths) {
        Route.Track whole = widest(route, track, widths);
        if (whole.width() == widths.get(0)) {
            return List.of(whole);
        }
        List<Vec> points = Polylines.divided(track.corners(), GRAIN * fanout.pitch());
        boolean exits =
                route.target() == Target.BOUNDARY && Polylines.last(points).coincides(route.tip());
        List<Route.Track> pieces = new ArrayList<>();
        int neckStart = 0;
        for (int from = 0; from < points.size() - 1; from++) {
            int to = from;
            while (to < points.size() - 1 && fits(route, track.layer(), widths.get(0), points.subList(to, to + 2))) {
                to++;
            }
            List<Vec> wide = points.subList(from, to + 1);
            if (Polylines.length(wide)
                    >= (exits && to == points.size() - 1 ? SHORTEST_EXIT : SHORTEST_WIDE) * fanout.pitch()) {
                pieces.add(widest(route, track.along(points.subList(neckStart, from + 1)), widths));
                pieces.add(new Route.Track(track.layer(), widths.get(0), wide));
                neckStart = to;
            }
            from = to;
        }
        pieces.add(widest(route, track.along(points.subList(neckStart, points.size())), widths));
        pieces.removeIf(piece -> piece.corners().size() < 2);
        return pieces;
    }

    private Route.Track widest(Route route, Route.Track track, List<Long> widths) {
        long width = widths.stream()
                .filter(wider -> wider > track.width() && fits(route, track.layer(), wider, track.corners()))
                .findFirst()
                .orElse(track.width());
        return new Route.Track(track.layer(), width, track.corners());
    }

    private boolean fits(Route route, int layer, long width, List<Vec> corners) {
        Sizes sizes = route.terminal().sizes().withTrack(width);
        return IntStream.range(1, corners.size())
                .allMatch(i -> fanout.admitsTrack(
                        corners.get(i - 1),
                        corners.get(i),
                        layer,
                        sizes,
                        route.terminal().net()));
    }
}
