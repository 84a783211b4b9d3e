package org.fanflow.router.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Spacing;

/**
 * What a leg has to keep clear of while it is redrawn. That includes the copper of its own net, so that no slivers form,
 * but not what the leg is too near to as it stands.
 */
public final class Room {
    private final Solid[] solids;
    private final double[] reaches;
    private final Box bounds;
    private final double pitch;
    private final Gauge gauge;

    /** The last obstacle that was hit, which the next hop probably hits too. */
    private int culprit;

    /** A leg of the net {@link Obstacle#STRANGER} may run over routes which are yet to be lifted. */
    public Room(Fanout fanout, Route.Leg leg, Gauge gauge, int net) {
        this.gauge = gauge;
        pitch = fanout.scene().pitch();
        Spacing spacing = fanout.scene().spacing();
        bounds = Box.around(leg.corners()).grown(pitch / 2);
        Box area = bounds.grown(gauge.track());
        List<Obstacle> near = new ArrayList<>(fanout.fixed().near(area));
        near.addAll(fanout.laid().near(area));
        near.removeIf(obstacle -> !obstacle.on(leg.layer())
                || (obstacle.net() == net || net == Obstacle.STRANGER)
                        && touches(leg, obstacle.solid(), spacing.foreignTrack(obstacle, gauge)));
        solids = near.stream().map(Obstacle::solid).toArray(Solid[]::new);
        reaches = near.stream()
                .mapToDouble(obstacle -> spacing.foreignTrack(obstacle, gauge))
                .toArray();
    }

    private static boolean touches(Route.Leg leg, Solid solid, double reach) {
        List<Vec> corners = leg.corners();
        return IntStream.range(1, corners.size())
                .anyMatch(i -> solid.within(reach, corners.get(i - 1), corners.get(i)));
    }

    double pitch() {
        return pitch;
    }

    Gauge gauge() {
        return gauge;
    }

    /** A leg stays near to where it was. */
    boolean admits(Vec from, Vec to) {
        if (bounds.depth(to) < 0) {
            return false;
        }
        if (culprit < solids.length && solids[culprit].within(reaches[culprit], from, to)) {
            return false;
        }
        for (int i = 0; i < solids.length; i++) {
            if (solids[i].within(reaches[i], from, to)) {
                culprit = i;
                return false;
            }
        }
        return true;
    }
}
