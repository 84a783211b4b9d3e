package org.fanflow.router.internal.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Point;
import org.fanflow.flow.Flow;
import org.fanflow.flow.Network;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Costs;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Route;
import org.fanflow.router.internal.scene.Scene;

/**
 * Gives balls their dog-bones, as an assignment of balls to the gaps around them. It serves the most balls, and prefers
 * gaps that point away from the part's centre, which leaves a free cross through the middle of the inner layers.
 */
final class ViaSites {
    private static final int UNITS_PER_PITCH = 20;

    /** In nanometres. Neighbours compute the gap between them a little differently, so sites are told apart by cells. */
    private static final double CELL = 5000;

    /** In cells. It keeps their edges off the round coordinates that sites have. */
    private static final double CELL_SHIFT = 0.37;

    /** Nanometres that put a ball on the part's axis on one side of it, however it was rounded. */
    private static final double OFF_AXIS = 5;

    private final Fanout fanout;
    private final Costs costs;
    private final Scene scene;

    ViaSites(Fanout fanout, Costs costs) {
        this.fanout = fanout;
        this.costs = costs;
        scene = fanout.scene();
    }

    /** Lays a dog-bone for as many of the balls as can have one. */
    void assign(List<Ball> balls) {
        Network.Builder network = Network.builder();
        Map<Point, Integer> sites = new HashMap<>();
        List<Route> choices = new ArrayList<>();
        for (Ball ball : balls) {
            int source = network.addNode();
            network.supply(source, 1);
            for (Route choice : choices(ball)) {
                Vec via = choice.tip();
                Point key = new Point(Math.round(via.x() / CELL + CELL_SHIFT), Math.round(via.y() / CELL + CELL_SHIFT));
                int site = sites.computeIfAbsent(key, unused -> sink(network));
                network.addArc(source, site, 1, cost(ball, via));
                choices.add(choice);
            }
        }
        Flow flow = FlowSolver.maximise(network.build());
        for (int arc = 0; arc < choices.size(); arc++) {
            // Neighbouring sites can be too close for two vias, which an assignment cannot express.
            if (flow.flow(arc) > 0 && fanout.admits(choices.get(arc))) {
                fanout.lay(choices.get(arc));
            }
        }
    }

    private static int sink(Network.Builder network) {
        int site = network.addNode();
        network.supply(site, -1);
        return site;
    }

    private List<Route> choices(Ball ball) {
        List<Route> choices = new ArrayList<>();
        for (Vec step : scene.array().dogBones()) {
            choices.add(Route.dogBone(ball, ball.at().plus(step)));
        }
        if (scene.spacing().viaInPad()) {
            choices.add(Route.dogBone(ball, ball.at()));
        }
        choices.removeIf(choice -> !fanout.admits(choice));
        return choices;
    }

    private long cost(Ball ball, Vec via) {
        Vec step = via.minus(ball.at());
        Vec outward = ball.at().minus(scene.boundary().centre());
        int inward = (step.x() * Math.copySign(1, outward.x() + OFF_AXIS) < 0 ? 1 : 0)
                + (step.y() * Math.copySign(1, outward.y() + OFF_AXIS) < 0 ? 1 : 0);
        return Math.round(UNITS_PER_PITCH * (costs.via(ball, via) - costs.plainVia()) / scene.pitch()) + 2L * inward;
    }
}
