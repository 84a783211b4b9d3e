package org.fanflow.router.internal.chip.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.Item;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.rules.RuleResolver;
import org.fanflow.router.internal.rules.RuleTable;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.scope.ChipScope;
import org.fanflow.router.internal.space.Hull;
import org.fanflow.router.internal.space.Obstacle;
import org.fanflow.router.internal.space.ObstacleIndex;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A chip as the router sees it: the lines to draw, where they may end, and what is in their way. */
public final class ChipProblem {
    /** The chip's own axes. */
    public static final Frame FRAME = new Frame(new Point(0, 0), 0);

    /** In lanes, the side of the index's cells: a few wires wide, as the questions that are put to it are. */
    private static final int CELL = 8;

    private final Chip chip;
    private final Sizes sizes;
    private final List<Line> lines = new ArrayList<>();
    private final List<Endpoint> sparePorts = new ArrayList<>();
    private final List<Hull> obstacles = new ArrayList<>();
    private final Map<Obstacle, Hull> hulls = new IdentityHashMap<>();
    private final Map<Integer, Endpoint> endpoints = new HashMap<>();
    private final ObstacleIndex index;
    private final Geometry area;
    private final @Nullable Endpoint boundary;

    public ChipProblem(ChipScope scope) {
        Board board = scope.board();
        chip = scope.chip();
        area = scope.area();
        RuleTable rules = new RuleTable(
                new RuleResolver(board, scope.rules(), scope.request()),
                new StackUp(board, List.of(chip.layer())),
                FRAME,
                area);
        sizes = rules.sizes("", scope.rules().standard().track().nanometres(), List.of(), new Shape(area, 0));
        boundary =
                chip.ports().isEmpty() ? Endpoint.boundary(area, board.items().size(), chip.layer()) : null;
        addEndpoints(scope);
        index = new ObstacleIndex(Box.of(area.getEnvelopeInternal()), CELL * lane(), sizes.widestGap() + track());
        board.items().stream()
                .filter(item -> item.layers().contains(chip.layer()) || item.hole() != null)
                .forEach(item -> addObstacles(item, rules, false));
        chip.channels().forEach(channel -> addObstacles(channel, rules, true));
    }

    private void addEndpoints(ChipScope scope) {
        Map<String, List<Chip.Port>> ports = scope.usablePorts().stream()
                .collect(Collectors.groupingBy(port -> port.land().net()));
        scope.sources().forEach((net, pads) -> {
            int owner = lines.size();
            List<Endpoint> sources = pads.stream()
                    .map(pad -> filed(Endpoint.of(pad, owner, track())))
                    .toList();
            Endpoint port =
                    ports.containsKey(net) ? filed(Endpoint.of(ports.get(net).get(0), owner, track())) : null;
            boolean matched = scope.chipRequest().matchedLines().stream().anyMatch(set -> set.matches(net));
            lines.add(new Line(owner, net, sources, port, matched));
        });
        for (Chip.Port port : ports.getOrDefault("", List.of())) {
            sparePorts.add(filed(Endpoint.of(port, lines.size() + sparePorts.size(), track())));
        }
    }

    private Endpoint filed(Endpoint endpoint) {
        endpoints.put(endpoint.item().id(), endpoint);
        return endpoint;
    }

    private void addObstacles(Item item, RuleTable rules, boolean channel) {
        Endpoint endpoint = channel ? null : endpoints.get(item.id());
        // A wire's round end sticks out of a shape that is thinner than the wire.
        double bulge = endpoint == null ? 0 : track() / 2.0 - endpoint.depth();
        int net = endpoint == null ? Obstacle.NO_NET : endpoint.owner();
        for (Obstacle piece : Obstacle.of(item, layers -> StackUp.THROUGH, FRAME, rules, net, Obstacle.NO_TERMINAL)) {
            double reach = piece.trackReach(sizes, Obstacle.FOREIGN_NET, 0);
            if (reach > 0) {
                Hull hull = new Hull(
                        piece.solid(),
                        reach + bulge,
                        net,
                        item,
                        channel ? piece.solid().direction() : null);
                obstacles.add(hull);
                hulls.put(piece, hull);
                index.add(piece);
            }
        }
    }

    /** The design's obstacles that may reach into a box. */
    public List<Hull> near(Box box) {
        return index.near(box).stream()
                .map(hulls::get)
                .filter(hull -> hull.box().intersects(box))
                .toList();
    }

    public Chip chip() {
        return chip;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The ports that any line may take. */
    public List<Endpoint> sparePorts() {
        return sparePorts;
    }

    public List<Hull> obstacles() {
        return obstacles;
    }

    /** Where wires may be. */
    public Geometry area() {
        return area;
    }

    /** Where lines end on a chip with no ports; otherwise null. */
    public @Nullable Endpoint boundary() {
        return boundary;
    }

    public long track() {
        return sizes.track();
    }

    /** The least distance between the centres of two wires. */
    public double lane() {
        return sizes.lane();
    }
}
