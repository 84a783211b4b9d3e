package org.fanflow.router.internal.pcb.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Item;
import org.fanflow.flow.Flow;
import org.fanflow.flow.Network;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.network.CutRegions;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Lanes;
import org.fanflow.router.internal.space.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * The minimum cut of the signals through the {@link GapGraph} of all layers, with the vias where they are. A cut that it
 * finds holds for any router. Nets with more copper under the part than their one ball are not counted, since they might
 * travel along it.
 */
final class MinimumCuts {
    private final FanoutProblem problem;
    private final Network.Builder builder = Network.builder();
    private final int outside = builder.addNode();
    private final List<Opening> openings = new ArrayList<>();
    private final Map<Integer, Integer> sourceOfTerminal = new TreeMap<>();
    private final Map<Integer, Cut> cutOfTerminal = new TreeMap<>();

    /** {@code viaRoom} has, for each left ball that has room for a via, the area in which that would be. */
    MinimumCuts(Fanout fanout, Map<Integer, Box> viaRoom) {
        problem = fanout.problem();
        List<Terminal> signals = loneSignals();
        if (signals.isEmpty()) {
            return;
        }
        for (Terminal terminal : signals) {
            sourceOfTerminal.put(terminal.id(), builder.addNode());
            builder.supply(source(terminal), 1);
        }
        builder.supply(outside, -signals.size());
        Lanes finest = new Lanes(
                signals.stream()
                        .mapToLong(terminal -> terminal.sizes().track())
                        .min()
                        .orElseThrow(),
                problem.rules().loosestGap());
        Map<List<Object>, List<Integer>> alike = IntStream.range(
                        0, problem.layers().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        layer -> List.of(
                                layer == FanoutProblem.SURFACE,
                                obstaclesOn(layer, fanout),
                                signals.stream()
                                        .map(terminal -> terminal.layers() >>> layer & 1)
                                        .toList()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Integer> layers : alike.values()) {
            addLayers(
                    layers,
                    new GapGraph(obstaclesOn(layers.get(0), fanout), problem.boundary(), finest),
                    signals,
                    viaRoom);
        }
        Network network = builder.build();
        collectCuts(network, FlowSolver.maximise(network));
    }

    /** The full cut that a ball is behind, if there is one. */
    @Nullable
    Cut around(Terminal terminal) {
        return cutOfTerminal.get(terminal.id());
    }

    private List<Terminal> loneSignals() {
        Map<Integer, Long> pieces = problem.obstacles().stream()
                .filter(obstacle -> obstacle.solid().core().intersects(problem.boundary()))
                .collect(Collectors.groupingBy(Obstacle::net, Collectors.counting()));
        return problem.terminals().stream()
                .filter(terminal -> terminal.isSignal() && pieces.getOrDefault(terminal.net(), 0L) == 1)
                .toList();
    }

    /** On a single layer the only vias are those of plane balls, and leaving them out makes the cut hold wherever they go. */
    private List<Obstacle> obstaclesOn(int layer, Fanout fanout) {
        Stream<Obstacle> vias = fanout.routes().stream()
                .flatMap(route -> route.copper().stream())
                .filter(piece -> piece.isVia() && problem.layers().size() > 1);
        return Stream.concat(problem.obstacles().stream(), vias)
                .filter(obstacle -> obstacle.on(layer))
                .filter(obstacle -> obstacle.rules().kind() != Item.Kind.NO_TRACKS
                        && obstacle.rules().kind() != Item.Kind.NO_VIAS)
                .toList();
    }

    /** Layers that are alike have the same cut, so they share their nodes. The costs only steer the solver's searches. */
    private void addLayers(List<Integer> layers, GapGraph passages, List<Terminal> signals, Map<Integer, Box> viaRoom) {
        int layer = layers.get(0);
        int first = builder.addNodes(passages.triangles());
        IntUnaryOperator node = region -> region == GapGraph.OUTSIDE ? outside : first + region;
        for (GapGraph.Passage passage : passages.passages()) {
            int one = node.applyAsInt(passage.one());
            int other = node.applyAsInt(passage.other());
            builder.addArc(one, other, (long) layers.size() * passage.capacity(), 1);
            builder.addArc(other, one, (long) layers.size() * passage.capacity(), 1);
            for (int each : layers) {
                openings.add(new Opening(
                        one,
                        other,
                        new Cut.Gate(
                                problem.layers().get(each),
                                problem.frame().onBoard(passage.from()),
                                problem.frame().onBoard(passage.to()),
                                passage.capacity())));
            }
        }
        for (Terminal terminal : signals) {
            Box room = viaRoom.get(terminal.id());
            Set<Integer> regions = room != null && layer != FanoutProblem.SURFACE
                    ? passages.covering(room)
                    : passages.around(terminal.net());
            if ((terminal.layers() >>> layer & 1) != 0) {
                // Wider than the ball's one unit, so that these arcs are never part of the cut.
                regions.forEach(region -> builder.addArc(source(terminal), node.applyAsInt(region), 2, 0));
            }
        }
    }

    private int source(Terminal terminal) {
        return Objects.requireNonNull(sourceOfTerminal.get(terminal.id()));
    }

    private void collectCuts(Network network, Flow flow) {
        CutRegions regions = new CutRegions(network, flow);
        Map<Integer, List<Cut.Gate>> gates = new HashMap<>();
        for (Opening opening : openings) {
            if (flow.behindCut(opening.one) != flow.behindCut(opening.other)) {
                int behind = flow.behindCut(opening.one) ? opening.one : opening.other;
                gates.computeIfAbsent(regions.of(behind), key -> new ArrayList<>())
                        .add(opening.gate);
            }
        }
        Map<Integer, List<Integer>> terminals = new HashMap<>();
        sourceOfTerminal.forEach((terminal, source) -> terminals
                .computeIfAbsent(regions.of(source), key -> new ArrayList<>())
                .add(terminal));
        gates.forEach((region, ring) -> {
            List<Integer> behind = terminals.getOrDefault(region, List.of());
            Cut cut = new Cut(behind.size(), ring);
            behind.forEach(terminal -> cutOfTerminal.put(terminal, cut));
        });
    }

    private record Opening(int one, int other, Cut.Gate gate) {}
}
