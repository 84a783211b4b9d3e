package org.fanflow.router.internal.pcb.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Point;
import org.fanflow.flow.Flow;
import org.fanflow.flow.Network;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.ViaStack;

/**
 * Gives balls their dog-bones, as an assignment of balls to the gaps around them. It serves the most balls, and prefers
 * gaps that point away from the part's centre, which leaves a free cross through the middle of the inner layers.
 */
final class ViaAssignment {

    /** Costs are whole numbers, and this keeps the smallest weight of a site above the pull outward. */
    private static final int UNITS_PER_PITCH = 20;

    /** In nanometres. Neighbours compute the gap between them a little differently, so sites are told apart by cells. */
    private static final double CELL = 5000;

    /** In cells. It keeps their edges off the round coordinates that sites have. */
    private static final double CELL_SHIFT = 0.37;

    /** Nanometres that put a ball on the part's axis on one side of it, however it was rounded. */
    private static final double OFF_AXIS = 5;

    private final Fanout fanout;
    private final FanoutProblem problem;

    ViaAssignment(Fanout fanout) {
        this.fanout = fanout;
        problem = fanout.problem();
    }

    /** Lays a dog-bone for as many of the balls as can have one. That of a signal reaches {@code layer}. */
    void assign(List<Terminal> terminals, int layer) {
        Network.Builder network = Network.builder();
        Map<Point, Integer> sites = new HashMap<>();
        List<Route> choices = new ArrayList<>();
        for (Terminal terminal : terminals) {
            int source = network.addNode();
            network.supply(source, 1);
            for (Route choice : choices(terminal, layer)) {
                Vec via = choice.tip();
                Point key = new Point(Math.round(via.x() / CELL + CELL_SHIFT), Math.round(via.y() / CELL + CELL_SHIFT));
                int site = sites.computeIfAbsent(key, unused -> sink(network));
                network.addArc(source, site, 1, choice.vias().isEmpty() ? 0 : cost(choice));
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

    /** A hole that the design has for a ball is better than any new via. */
    private List<Route> choices(Terminal terminal, int layer) {
        List<Route> toHoles = terminal.holes().stream()
                .filter(hole -> terminal.isSignal() || hole.joinsPlane())
                .map(hole -> Route.toHole(terminal, hole))
                .filter(fanout::admits)
                .toList();
        if (!toHoles.isEmpty()) {
            return toHoles;
        }
        List<ViaStack> stacks = terminal.sizes().stacksFrom(FanoutProblem.SURFACE).stream()
                .filter(stack -> terminal.seeksPlane() || stack.reaches(layer))
                .sorted(Comparator.comparingInt(stack -> Long.bitCount(stack.layers())))
                .toList();
        return Stream.concat(
                        problem.pattern().dogBones().stream().map(terminal.at()::plus),
                        Stream.of(terminal.at())
                                .filter(inPad ->
                                        problem.scope().request().vias().inPad()))
                .flatMap(site -> stacks.stream()
                        .filter(stack -> serves(terminal, stack, site))
                        .map(stack -> Route.dogBone(terminal, site, stack))
                        .filter(fanout::admits)
                        .limit(1))
                .toList();
    }

    /** The search does better for a plane ball than a via that has no mask dam. */
    private boolean serves(Terminal terminal, ViaStack stack, Vec site) {
        return problem.allowsVias(terminal, stack, site)
                && (terminal.isSignal()
                        || !fanout.costs().lacksDam(terminal, new Route.PlacedVia(site, stack.first()))
                                && fanout.planes().meets(terminal, stack, site));
    }

    private long cost(Route dogBone) {
        Terminal terminal = dogBone.terminal();
        Vec via = dogBone.tip();
        ViaStack stack =
                new ViaStack(dogBone.vias().stream().map(Route.PlacedVia::type).toList());
        Vec step = via.minus(terminal.at());
        Vec outward = terminal.at().minus(problem.boundary().centre());
        int inward = (step.x() * Math.copySign(1, outward.x() + OFF_AXIS) < 0 ? 1 : 0)
                + (step.y() * Math.copySign(1, outward.y() + OFF_AXIS) < 0 ? 1 : 0);
        return Math.round(UNITS_PER_PITCH
                        * (fanout.costs().via(terminal, stack, via)
                                - fanout.costs().plainVia())
                        / problem.pitch())
                + 2L * inward;
    }
}
