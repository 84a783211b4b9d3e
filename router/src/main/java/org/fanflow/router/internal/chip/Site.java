package org.fanflow.router.internal.chip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Point;
import org.fanflow.designs.Rules;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** A chip as the router sees it: the lines to draw, where they may end, and what is in their way. */
final class Site {
    /** The chip's own axes. */
    static final Frame FRAME = new Frame(new Point(0, 0), 0);

    /** Nanometres forgiven, so that a gap that is exactly wide enough counts as such. */
    static final double SLACK = 2;

    private static final double LEAST_MARGIN = 2.0 * Lengths.MM;

    private final Board board;
    private final Chip chip;
    private final Rules rules;
    private final List<Line> lines = new ArrayList<>();
    private final List<Terminal> sparePorts = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Geometry area;
    private final @Nullable Terminal boundary;

    Site(Board board, Chip chip, Rules rules, Request request, ChipRequest wishes) {
        this.board = board;
        this.chip = chip;
        this.rules = rules;
        List<Chip.Port> usable = chip.ports().stream()
                .filter(port -> !port.reserved() && !wishes.reservedPorts().matches(port.name()))
                .toList();
        addLines(usable, request, wishes);
        for (Chip.Port port : usable) {
            if (port.land().net().isEmpty()) {
                sparePorts.add(Terminal.of(port, lines.size() + sparePorts.size(), track()));
            }
        }
        area = board.outline() == null ? surroundings() : board.outline();
        boundary =
                chip.ports().isEmpty() ? Terminal.boundary(area, board.items().size(), chip.layer()) : null;
        addObstacles();
    }

    private void addLines(List<Chip.Port> ports, Request request, ChipRequest wishes) {
        Map<String, Chip.Port> byNet = new HashMap<>();
        ports.forEach(port -> byNet.putIfAbsent(port.land().net(), port));
        Map<String, List<Pad>> groups = chip.sources().stream()
                .filter(Pad::leaves)
                .collect(Collectors.groupingBy(pad -> pad.copper().net(), LinkedHashMap::new, Collectors.toList()));
        groups.forEach((net, pads) -> {
            if (request.selects(net)) {
                int owner = lines.size();
                List<Terminal> sources = pads.stream()
                        .map(pad -> Terminal.of(pad, owner, track()))
                        .toList();
                Chip.Port port = byNet.get(net);
                boolean matched = wishes.matchedLines().stream().anyMatch(set -> set.matches(net));
                lines.add(new Line(
                        owner, net, sources, port == null ? null : Terminal.of(port, owner, track()), matched));
            }
        });
    }

    /** A chip with no outline gets a margin around its shapes, in which lines can pass. */
    private Geometry surroundings() {
        Envelope all = new Envelope();
        board.items().forEach(item -> all.expandToInclude(item.shape().bounds()));
        all.expandBy(Math.max(LEAST_MARGIN, 4 * lane() + rules.holeClearance().nanometres()));
        return new GeometryFactory().toGeometry(all);
    }

    private void addObstacles() {
        Map<Integer, Terminal> terminals = new HashMap<>();
        lines.stream()
                .flatMap(line -> Stream.concat(line.sources().stream(), Stream.ofNullable(line.port())))
                .forEach(terminal -> terminals.put(terminal.item().id(), terminal));
        sparePorts.forEach(port -> terminals.put(port.item().id(), port));
        for (Item item : board.items()) {
            if (isInTheWay(item)) {
                Terminal terminal = terminals.get(item.id());
                // A wire's round end sticks out of a shape that is thinner than the wire.
                double bulge = terminal == null ? 0 : track() / 2.0 - terminal.depth();
                int owner = terminal == null ? Obstacle.NOBODY : terminal.owner();
                obstacles.addAll(pieces(item, keepOff(item) + bulge, owner));
            }
        }
        for (Item channel : chip.channels()) {
            Coordinate[] corners = channel.shape().core().getCoordinates();
            List<Obstacle> pieces = pieces(channel, keepOff(channel), Obstacle.NOBODY);
            for (int i = 1; i < corners.length; i++) {
                Vec flow = new Vec(corners[i].x - corners[i - 1].x, corners[i].y - corners[i - 1].y).unit();
                Obstacle piece = pieces.get(i - 1);
                obstacles.add(new Obstacle(piece.solid(), piece.reach(), Obstacle.NOBODY, channel, flow));
            }
        }
        obstacles.forEach(obstacle -> index.insert(obstacle.box().envelope(), obstacle));
    }

    /** Whether an item is on the wires' layer, or punched through it. */
    boolean isInTheWay(Item item) {
        return item.kind() != Item.Kind.NO_VIAS && (item.layers().contains(chip.layer()) || item.hole() != null);
    }

    /** How far a foreign wire's centre line must stay from an item's outline. */
    double keepOff(Item item) {
        long rule = item.kind() == Item.Kind.EDGE
                ? rules.edgeClearance().nanometres()
                : item.hole() != null || item.kind() == Item.Kind.HOLE
                        ? rules.holeClearance().nanometres()
                        : 0;
        long gap = item.kind() == Item.Kind.NO_TRACKS ? 0 : Math.max(Math.max(rule, clearance()), item.clearance());
        return gap + track() / 2.0;
    }

    static List<Obstacle> pieces(Item item, double keepOff, int owner) {
        return Solid.of(item.shape(), FRAME).stream()
                .map(solid -> new Obstacle(solid, solid.radius() + keepOff - SLACK, owner, item, null))
                .toList();
    }

    /** The design's obstacles that may reach into a box. */
    List<Obstacle> near(Box box) {
        List<Obstacle> found = new ArrayList<>();
        index.query(box.envelope(), obstacle -> found.add((Obstacle) obstacle));
        return found;
    }

    Board board() {
        return board;
    }

    Chip chip() {
        return chip;
    }

    List<Line> lines() {
        return lines;
    }

    /** The ports that any line may take. */
    List<Terminal> sparePorts() {
        return sparePorts;
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }

    /** Where wires may be. */
    Geometry area() {
        return area;
    }

    /** Where lines end on a chip with no ports; otherwise null. */
    @Nullable
    Terminal boundary() {
        return boundary;
    }

    long track() {
        return rules.standard().track().nanometres();
    }

    long clearance() {
        return rules.standard().clearance().nanometres();
    }

    /** The least distance between the centres of two wires. */
    double lane() {
        return track() + clearance();
    }
}
