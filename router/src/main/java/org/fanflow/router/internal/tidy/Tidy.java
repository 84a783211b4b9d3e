package org.fanflow.router.internal.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Side;

/** Straightens every route. One that moves can make room for its neighbour, so it takes a few rounds. */
public final class Tidy {
    private static final int ROUNDS = 3;

    private final Fanout fanout;
    private final Costs costs;

    public Tidy(Fanout fanout, Costs costs) {
        this.fanout = fanout;
        this.costs = costs;
    }

    /** The first round is made even after the time limit, since nobody wants the lattice's staircases. */
    public void run(Deadline deadline) {
        for (int round = 0; round < ROUNDS && (round == 0 || !deadline.passed()); round++) {
            for (Route route : fanout.routes()) {
                List<Route.Leg> legs = new ArrayList<>();
                for (int i = 0; i < route.legs().size(); i++) {
                    legs.add(straighten(route, i, round));
                }
                if (!legs.equals(route.legs())) {
                    fanout.lay(route.withLegs(legs));
                }
            }
        }
    }

    private Route.Leg straighten(Route route, int index, int round) {
        Ball ball = route.ball();
        Route.Leg leg = route.legs().get(index);
        Route.Leg next = index + 1 < route.legs().size() ? route.legs().get(index + 1) : leg;
        boolean intoRail = next.coupled();
        boolean exits = next == leg && route.end() == Route.End.EXIT;
        if (leg.coupled()
                || leg.corners().size() < 2
                || isPlain(intoRail ? withFirstStep(leg, next) : leg.corners(), round)
                        && !(exits && round == 0 && isFussy(leg))) {
            return leg;
        }
        int heading = ball.starts().stream()
                .filter(start -> start.layer() == leg.layer()
                        && start.at().coincides(leg.corners().get(0)))
                .mapToInt(Ball.Start::heading)
                .findFirst()
                .orElse(Headings.NONE);
        Straightener straightener = new Straightener(
                new Room(fanout, leg, ball.gauge().withTrack(leg.width()), ball.net()), costs, leg, heading);
        if (intoRail) {
            return straightener.into(Polylines.heading(next.corners(), 1));
        }
        return exits ? straightener.outOf(fanout, ball) : straightener.into(Headings.NONE);
    }

    /** An exit that is slanted, or has a jog right after its ball, may have been left so by a neighbour that is gone. */
    private boolean isFussy(Route.Leg leg) {
        List<Vec> corners = leg.corners();
        Scene scene = fanout.scene();
        return Polylines.heading(corners, corners.size() - 1)
                        != Side.at(scene.boundary(), Polylines.last(corners)).heading()
                || corners.size() > 2 && Polylines.length(corners) < 1.5 * scene.pitch();
    }

    private static List<Vec> withFirstStep(Route.Leg leg, Route.Leg next) {
        return Stream.concat(leg.corners().stream(), Stream.of(next.corners().get(1)))
                .toList();
    }

    /** Only gentle corners, and few of them; later rounds are content with more. */
    private static boolean isPlain(List<Vec> corners, int round) {
        return corners.size() <= 3 + 3 * round
                && Polylines.isOctilinear(corners)
                && Polylines.sharpestTurn(corners) <= 1;
    }
}
