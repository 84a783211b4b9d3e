package org.fanflow.router.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Cut;
import org.fanflow.flow.Flow;
import org.fanflow.flow.Network;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.lattice.CutRegions;
import org.fanflow.router.internal.lattice.FlowSolver;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Fanout;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Obstacle;
import org.fanflow.router.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The minimum cut of the signals through the {@link Gaps} of all layers, with the vias where they are. A cut that it
 * finds holds for any router. Nets with more copper under the part than their one ball are not counted, since they might
 * travel along it.
 */
final class Bottlenecks {
    private final Scene scene;
    private final Network.Builder builder = Network.builder();
    private final int outside = builder.addNode();
    private final List<Opening> openings = new ArrayList<>();
    private final Map<Integer, Integer> sourceOfBall = new TreeMap<>();
    private final Map<Integer, Cut> cutOfBall = new TreeMap<>();

    /** {@code viaRoom} has, for each left ball that has room for a via, the area in which that would be. */
    Bottlenecks(Fanout fanout, Map<Integer, Box> viaRoom) {
        scene = fanout.scene();
        List<Ball> signals = loneSignals();
        if (signals.isEmpty()) {
            return;
        }
        for (Ball ball : signals) {
            sourceOfBall.put(ball.id(), builder.addNode());
            builder.supply(source(ball), 1);
        }
        builder.supply(outside, -signals.size());
        Gauge finest = new Gauge(
                signals.stream().mapToLong(ball -> ball.gauge().track()).min().orElseThrow(),
                signals.stream()
                        .mapToLong(ball -> ball.gauge().clearance())
                        .min()
                        .orElseThrow(),
                0,
                0);
        for (int layer = 0; layer < scene.layers().size(); layer++) {
            addLayer(layer, new Gaps(obstaclesOn(layer, fanout), scene.boundary(), finest), signals, viaRoom);
        }
        Network network = builder.build();
        collectCuts(network, FlowSolver.maximise(network));
    }

    /** The full cut that a ball is behind, if there is one. */
    @Nullable
    Cut around(Ball ball) {
        return cutOfBall.get(ball.id());
    }

    private List<Ball> loneSignals() {
        Map<Integer, Long> pieces = scene.obstacles().stream()
                .filter(obstacle -> obstacle.solid().core().intersects(scene.boundary()))
                .collect(Collectors.groupingBy(Obstacle::net, Collectors.counting()));
        return scene.balls().stream()
                .filter(ball -> !ball.plane() && pieces.getOrDefault(ball.net(), 0L) == 1)
                .toList();
    }

    /** On a single layer the only vias are those of plane balls, and leaving them out makes the cut hold wherever they go. */
    private List<Obstacle> obstaclesOn(int layer, Fanout fanout) {
        Stream<Obstacle> vias = fanout.routes().stream()
                .flatMap(route -> route.copper().stream())
                .filter(piece ->
                        piece.layers() == Obstacle.EVERY_LAYER && scene.layers().size() > 1);
        return Stream.concat(scene.obstacles().stream(), vias)
                .filter(obstacle -> obstacle.on(layer))
                .filter(obstacle ->
                        obstacle.kind() != Obstacle.Kind.NO_TRACKS && obstacle.kind() != Obstacle.Kind.NO_VIAS)
                .toList();
    }

    private void addLayer(int layer, Gaps gaps, List<Ball> signals, Map<Integer, Box> viaRoom) {
        int first = builder.addNodes(gaps.triangles());
        IntUnaryOperator node = region -> region == Gaps.OUTSIDE ? outside : first + region;
        for (Gaps.Gap gap : gaps.gaps()) {
            int one = node.applyAsInt(gap.one());
            int other = node.applyAsInt(gap.other());
            builder.addArc(one, other, gap.capacity(), 0);
            builder.addArc(other, one, gap.capacity(), 0);
            openings.add(new Opening(
                    one,
                    other,
                    new Cut.Gate(
                            scene.layers().get(layer),
                            scene.frame().onBoard(gap.from()),
                            scene.frame().onBoard(gap.to()),
                            gap.capacity())));
        }
        for (Ball ball : signals) {
            Box room = viaRoom.get(ball.id());
            Set<Integer> regions =
                    room != null && layer != Scene.SURFACE ? gaps.covering(room) : gaps.around(ball.net());
            if ((ball.layers() >>> layer & 1) != 0) {
                // Wider than the ball's one unit, so that these arcs are never part of the cut.
                regions.forEach(region -> builder.addArc(source(ball), node.applyAsInt(region), 2, 0));
            }
        }
    }

    private int source(Ball ball) {
        return Objects.requireNonNull(sourceOfBall.get(ball.id()));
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
        Map<Integer, List<Integer>> balls = new HashMap<>();
        sourceOfBall.forEach((ball, source) -> balls.computeIfAbsent(regions.of(source), key -> new ArrayList<>())
                .add(ball));
        gates.forEach((region, ring) -> {
            List<Integer> behind = balls.getOrDefault(region, List.of());
            Cut cut = new Cut(behind.size(), ring);
            behind.forEach(ball -> cutOfBall.put(ball, cut));
        });
    }

    private record Opening(int one, int other, Cut.Gate gate) {}
}
