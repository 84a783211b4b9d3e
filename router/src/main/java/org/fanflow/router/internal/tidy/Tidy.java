package org.fanflow.router.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Route;

/** Straightens every route. One that moves can make room for its neighbour, so it takes a few rounds. */
public final class Tidy {
    private static final int ROUNDS = 3;

    private final Fanout fanout;
    private final Costs costs;

    public Tidy(Fanout fanout, Costs costs) {
        this.fanout = fanout;
        this.costs = costs;
    }

    public void run() {
        for (int round = 0; round < ROUNDS; round++) {
            for (Route route : fanout.routes()) {
                List<Route.Leg> legs = new ArrayList<>();
                for (Route.Leg leg : route.legs()) {
                    legs.add(needsWork(leg, round) ? straighten(route, leg) : leg);
                }
                if (!legs.equals(route.legs())) {
                    fanout.lay(route.withLegs(legs));
                }
            }
        }
    }

    /** After the first round, only legs with a square corner, an odd angle or many bends are looked at again. */
    private static boolean needsWork(Route.Leg leg, int round) {
        List<Vec> corners = leg.corners();
        int heading = Headings.NONE;
        for (int i = 1; i < corners.size(); i++) {
            Vec step = corners.get(i).minus(corners.get(i - 1));
            if (!Headings.exact(step) || Headings.turn(heading, Headings.of(step)) > 1) {
                return true;
            }
            heading = Headings.of(step);
        }
        return corners.size() > 3 + 2 * round;
    }

    private Route.Leg straighten(Route route, Route.Leg leg) {
        int heading = route.ball().starts().stream()
                .filter(start -> start.layer() == leg.layer()
                        && start.at().coincides(leg.corners().get(0)))
                .mapToInt(Ball.Start::heading)
                .findFirst()
                .orElse(Headings.NONE);
        boolean exits = route.end() == Route.End.EXIT && leg == route.lastLeg();
        return new Straightener(fanout, costs, route.ball(), leg).straighten(heading, exits);
    }
}
