package org.fanflow.router.internal.pcb.cleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.smooth.Corridor;
import org.fanflow.router.internal.smooth.Straightener;
import org.fanflow.router.internal.smooth.TrackEnd;
import org.fanflow.router.internal.smooth.TrackStyle;
import org.fanflow.router.internal.space.Obstacle;
import org.fanflow.router.internal.space.ObstacleIndex;

/** Straightens every route. One that moves can make room for its neighbour, so it takes a few rounds. */
public record TrackCleanup(Fanout fanout) {
    /** Few tracks still move in a fourth. */
    private static final int ROUNDS = 3;

    /** In pitches: a segment off 45° is worth ten bends, so that one stays only where nothing else fits. */
    private static final double ODD_ANGLE = 3;

    /** In pitches: a segment shorter than its width counts as almost one more bend. */
    private static final double SLIVER = 0.25;

    /** In pitches. On a large part, a longer track only has its corners cut. */
    private static final double LONG_TRACK = 4;

    /** The first round is made even after the time limit, since nobody wants the lattice's staircases. */
    public void run(Deadline deadline, Predicate<Route> wanted) {
        List<Terminal> terminals =
                fanout.routes().stream().filter(wanted).map(Route::terminal).toList();
        for (int round = 0; round < ROUNDS && (round == 0 || !deadline.passed()); round++) {
            for (Route route : terminals.stream().map(fanout::laidRouteOf).toList()) {
                List<Route.Track> tracks = new ArrayList<>();
                for (int i = 0; i < route.tracks().size(); i++) {
                    tracks.add(straighten(route, i, round));
                }
                if (tracks.equals(route.tracks())) {
                    continue;
                }
                // A segment that no longer touches an area may have lost that area's rule.
                Route redrawn = route.withTracks(tracks);
                if (fanout.problem().hasUniformRules()) {
                    fanout.lay(redrawn);
                } else if (new TrackWidths(fanout).obeysRules(redrawn)) {
                    fanout.layIfLegal(redrawn);
                }
            }
        }
    }

    private Route.Track straighten(Route route, int index, int round) {
        Terminal terminal = route.terminal();
        Route.Track track = route.tracks().get(index);
        Route.Track next = index + 1 < route.tracks().size() ? route.tracks().get(index + 1) : track;
        boolean intoRail = next.coupled();
        boolean exits = next == track && route.target() == Target.BOUNDARY;
        if (track.role() != Route.Role.PLAIN
                || track.corners().size() < 2
                || isPlain(intoRail ? withFirstStep(track, next) : track.corners(), round)
                        && !(exits && round == 0 && isFussy(track))) {
            return track;
        }
        if (fanout.problem().isLarge()
                && Polylines.length(track.corners()) > LONG_TRACK * fanout.pitch()
                && Polylines.isOctilinear(track.corners())) {
            return round > 0
                    ? track
                    : new Chamfers(fanout).cut(track, terminal.sizes().withTrack(track.width()), terminal.net());
        }
        int heading = terminal.starts().stream()
                .filter(start -> start.layer() == track.layer()
                        && start.at().coincides(track.corners().get(0)))
                .mapToInt(Terminal.Start::heading)
                .findFirst()
                .orElse(Headings.NONE);
        TrackEnd tail = exits
                ? new BoundaryExit(terminal, track)
                : into(intoRail ? Polylines.heading(next.corners(), 1) : Headings.NONE);
        TrackEnd head = (place, backward) -> fanout.costs().bend(Headings.turn(heading, backward ^ 4));
        return redraw(track, terminal.sizes().withTrack(track.width()), terminal.net(), head, tail);
    }

    /** An end that stays where it is, and from which a track goes on along {@code onward}, if that is a heading. */
    public TrackEnd into(int onward) {
        return (place, heading) -> fanout.costs().bend(Headings.turn(onward, heading));
    }

    /** A track of the net {@link Obstacle#FOREIGN_NET} may run over routes which are yet to be ripped up. */
    public Route.Track redraw(Route.Track track, Sizes sizes, int net, TrackEnd head, TrackEnd tail) {
        double pitch = fanout.pitch();
        Corridor corridor = new Corridor(Box.around(track.corners()).grown(pitch / 2), 0);
        for (ObstacleIndex index : List.of(fanout.fixed(), fanout.laid())) {
            for (Obstacle obstacle : index.near(corridor.box().grown(sizes.track()))) {
                double reach = obstacle.on(track.layer()) ? reach(track, sizes, net, obstacle) : 0;
                if (reach > 0) {
                    corridor.foreign().add(obstacle.hull(reach));
                }
            }
        }
        TrackStyle style = new TrackStyle(
                fanout.costs()::bend, ODD_ANGLE * pitch, SLIVER * pitch, track.width(), sizes.lane(), false);
        return track.along(Straightener.redraw(track.corners(), corridor, style, head, tail, 0));
    }

    /**
     * A track keeps clear of its own net too, so that no slivers form, but not of what it is too near to as it stands. Of
     * that, it still may not come to touch a terminal that is left.
     */
    private double reach(Route.Track track, Sizes sizes, int net, Obstacle obstacle) {
        double clear = obstacle.trackReach(sizes, Obstacle.FOREIGN_NET, track.layer());
        if (obstacle.net() != net && net != Obstacle.FOREIGN_NET || !track.comesWithin(clear, obstacle.solid())) {
            return clear;
        }
        boolean left = obstacle.net() == net
                && obstacle.terminal() != Obstacle.NO_TERMINAL
                && fanout.routeOf(obstacle.terminal()) == null;
        double contact = obstacle.solid().radius() + sizes.track() / 2.0 + Vec.ROUNDING;
        return left && !track.comesWithin(contact, obstacle.solid()) ? contact : 0;
    }

    /** An exit that is slanted, or has a jog right after its ball, may have been left so by a neighbour that is gone. */
    private boolean isFussy(Route.Track track) {
        List<Vec> corners = track.corners();
        FanoutProblem problem = fanout.problem();
        return Polylines.heading(corners, corners.size() - 1)
                        != BoxSide.at(problem.boundary(), Polylines.last(corners))
                                .heading()
                || corners.size() > 2 && Polylines.length(corners) < 1.5 * problem.pitch();
    }

    private static List<Vec> withFirstStep(Route.Track track, Route.Track next) {
        return Stream.concat(track.corners().stream(), Stream.of(next.corners().get(1)))
                .toList();
    }

    /** Only gentle corners, and few of them; later rounds are content with more. */
    private static boolean isPlain(List<Vec> corners, int round) {
        return corners.size() <= 3 + 3 * round
                && Polylines.isOctilinear(corners)
                && Polylines.sharpestTurn(corners) <= 1;
    }

    /** An end that may slide along its side of the boundary, as far as the terminal may leave there. */
    private final class BoundaryExit implements TrackEnd {
        private final Terminal terminal;
        private final Route.Track track;
        private final Box boundary;
        private final BoxSide side;

        BoundaryExit(Terminal terminal, Route.Track track) {
            this.terminal = terminal;
            this.track = track;
            Vec tip = Polylines.last(track.corners());
            boundary = fanout.boundary().depth(tip) < -1 ? fanout.problem().outerBoundary() : fanout.boundary();
            side = BoxSide.at(boundary, tip);
        }

        @Override
        public double cost(Vec place, int heading) {
            boolean sideways = Headings.turn(heading, side.heading()) > 1;
            return fanout.costs().exit(terminal, track.layer(), place, heading)
                    + (sideways ? ODD_ANGLE * fanout.pitch() : 0);
        }

        @Override
        public List<List<Vec>> waysFrom(Vec point) {
            double depth = side.depth(boundary, point.x(), point.y());
            Vec exit = point.plus(side.outward().times(depth));
            return depth > track.width() && fanout.constraints().allows(terminal, track.layer(), exit)
                    ? List.of(List.of(exit))
                    : List.of();
        }
    }
}
