package org.fanflow.router.internal.pcb.onward;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.cleanup.TrackWidths;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.WaysOn;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.space.Hull;
import org.fanflow.router.internal.space.Obstacle;
import org.fanflow.router.internal.space.ObstacleIndex;

/**
 * Slides straight stretches of track sideways into the room that there is, so that none sits exactly on a rule unless
 * it has to. A stretch keeps its direction, and so do the two beside it, which only get longer or shorter. Pairs and
 * buses stay as they are.
 */
public record Spreading(Fanout fanout) {
    /** A track that has moved makes room for the next, so the room is passed on in a few rounds. */
    private static final int ROUNDS = 3;

    /** The share of the clearance that a track would like to have to spare. */
    private static final double SPARE = 0.5;

    /** The shares of that by which a stretch is tried to either side. */
    private static final double[] SHIFTS = {1, 0.5, 0.25, 0.12, 0.06};

    public void run(Deadline deadline) {
        boolean moved = true;
        for (int round = 0; round < ROUNDS && moved && !deadline.passed(); round++) {
            moved = false;
            for (Route route : fanout.routes()) {
                boolean tuned = fanout.constraints().pairOf(route.terminal().id()) != null
                        || fanout.constraints().exitOf(route.terminal()).isSlot();
                Route spread = tuned ? route : spread(route);
                moved |= spread != route
                        && new TrackWidths(fanout).obeysRules(spread)
                        && fanout.constraints().keptBy(spread)
                        && fanout.layIfLegal(spread);
            }
        }
    }

    private Route spread(Route route) {
        List<Route.Track> tracks = new ArrayList<>(route.tracks());
        for (int index = 0; index < tracks.size(); index++) {
            Route.Track track = tracks.get(index);
            boolean exits = index == tracks.size() - 1 && route.isSignalEscape();
            List<Vec> corners = track.corners();
            for (int first = 1; track.role() == Route.Role.PLAIN && first < corners.size() - (exits ? 1 : 2); first++) {
                corners = slid(route, track, corners, first);
            }
            tracks.set(index, corners == track.corners() ? track : track.along(corners));
        }
        return tracks.equals(route.tracks()) ? route : route.withTracks(tracks);
    }

    /** The corners with the stretch that begins at one of them where it is least cramped. */
    private List<Vec> slid(Route route, Route.Track track, List<Vec> corners, int first) {
        Sizes sizes = route.terminal().sizes().withTrack(track.width());
        double spare = SPARE * sizes.clearance();
        List<Vec> stretch = corners.subList(first - 1, Math.min(corners.size(), first + 3));
        List<Hull> near = near(Box.around(stretch.subList(1, 3)).grown(3 * spare + sizes.track()), route, track, sizes);
        double least = cramping(stretch, near, spare);
        List<Vec> best = stretch;
        for (int i = 0; i < 2 * SHIFTS.length && least > 0; i++) {
            List<Vec> shifted = shifted(stretch, (i % 2 == 0 ? spare : -spare) * SHIFTS[i / 2], track.width());
            double cramping = shifted.isEmpty() ? Double.POSITIVE_INFINITY : cramping(shifted, near, spare);
            best = cramping < 0.98 * least ? shifted : best;
            least = best == shifted ? cramping : least;
        }
        if (best == stretch || stretch.size() == 3 && !keepsWayOn(route, track, stretch.get(2), best.get(2))) {
            return corners;
        }
        List<Vec> all = new ArrayList<>(corners);
        all.set(first, best.get(1));
        all.set(first + 1, best.get(2));
        return all;
    }

    private boolean keepsWayOn(Route route, Route.Track track, Vec old, Vec exit) {
        WaysOn ways = fanout.lookOnward().waysOn();
        return Math.abs(fanout.boundary().depth(exit) - fanout.boundary().depth(old)) < 1
                && ways.outlook(route.terminal(), track.layer(), exit)
                                .compareTo(ways.outlook(route.terminal(), track.layer(), old))
                        <= 0;
    }

    /** Copper of its own net counts too, unless the track is meant to touch it. */
    private List<Hull> near(Box area, Route route, Route.Track track, Sizes sizes) {
        List<Hull> hulls = new ArrayList<>();
        for (ObstacleIndex index : List.of(fanout.fixed(), fanout.laid())) {
            for (Obstacle obstacle : index.near(area)) {
                boolean own = obstacle.net() == route.terminal().net();
                double reach = obstacle.trackReach(
                        sizes, own ? Obstacle.FOREIGN_NET : route.terminal().net(), track.layer());
                if (reach > 0 && !(own && track.comesWithin(reach, obstacle.solid()))) {
                    hulls.add(obstacle.hull(reach));
                }
            }
        }
        return hulls;
    }

    /** The sum of the squares of what is missing from the spare room; infinite if a rule is broken. */
    private static double cramping(List<Vec> corners, List<Hull> hulls, double spare) {
        double sum = 0;
        for (Hull hull : hulls) {
            for (int i = 1; i < corners.size(); i++) {
                if (hull.blocks(corners.get(i - 1), corners.get(i), spare)) {
                    double missing = hull.reach() + spare - hull.solid().distance(corners.get(i - 1), corners.get(i));
                    sum += missing > spare ? Double.POSITIVE_INFINITY : missing * missing;
                }
            }
        }
        return sum;
    }

    /** Empty if a stretch would become a sliver. With only three corners the last is an exit, and slides along the boundary. */
    private List<Vec> shifted(List<Vec> corners, double shift, double shortest) {
        Vec normal = corners.get(2).minus(corners.get(1)).unit().normal();
        Vec before = corners.get(1).minus(corners.get(0)).unit();
        Vec after = corners.size() > 3
                ? corners.get(3).minus(corners.get(2)).unit()
                : BoxSide.at(fanout.boundary(), corners.get(2)).outward().normal();
        if (Math.abs(before.dot(normal)) < 0.5 || Math.abs(after.dot(normal)) < 0.5) {
            return List.of();
        }
        List<Vec> moved = new ArrayList<>(corners);
        moved.set(1, corners.get(1).plus(before.times(shift / before.dot(normal))));
        moved.set(2, corners.get(2).plus(after.times(shift / after.dot(normal))));
        for (int i = 1; i < moved.size(); i++) {
            Vec old = corners.get(i).minus(corners.get(i - 1));
            if (moved.get(i).minus(moved.get(i - 1)).dot(old.unit()) < Math.min(shortest, old.length()) - 1) {
                return List.of();
            }
        }
        return moved;
    }
}
