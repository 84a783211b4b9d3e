package org.fanflow.router.internal.scope;

import static org.fanflow.designs.internal.geometry.Shapes.coordinate;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Field;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Part;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.ItemIndex;
import org.fanflow.router.internal.geometry.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A part seen as an array of balls. Its centre pads, fiducials and mounting pads are not among them.
 *
 * @param part for a group of footprints, one that has all their pads
 * @param layer the one that the balls are on
 * @param owners by the id of each of its pads, the reference of the footprint that has it
 */
public record BallArray(
        Part part, Frame frame, String layer, List<Pad> balls, BallPattern pattern, Map<Integer, String> owners) {
    private static final Pattern BALL_NAME = Pattern.compile("[A-Z]{1,2}\\d+");

    /** How many times the usual area a land may have and still be a ball. */
    private static final int LARGEST_BALL = 4;

    /** Its surface pads, or if no two of those could be balls, its plated pins. Empty if it has no two of either. */
    static Optional<BallArray> of(Part part, Board board) {
        return of(part.reference(), List.of(part), board);
    }

    /** The same for several footprints together, in the frame of the first. */
    static Optional<BallArray> of(String name, List<Part> members, Board board) {
        Part first = members.get(0);
        Part whole = new Part(
                name,
                first.footprint(),
                first.origin(),
                first.degrees(),
                members.stream().flatMap(member -> member.pads().stream()).toList());
        Map<Integer, String> owners = new HashMap<>();
        members.forEach(
                member -> member.pads().forEach(pad -> owners.put(pad.copper().id(), member.reference())));
        String front = board.layers().get(0).name();
        return of(whole, owners, false, front).or(() -> of(whole, owners, true, front));
    }

    private static Optional<BallArray> of(Part part, Map<Integer, String> owners, boolean plated, String front) {
        List<Pad> lands = part.pads().stream()
                .filter(pad -> !pad.name().isEmpty()
                        && pad.copper().kind() == Item.Kind.PAD
                        && (pad.copper().hole() != null) == plated)
                .toList();
        List<Pad> named = lands.stream().filter(BallArray::hasBallName).toList();
        List<Pad> pads = 2 * named.size() > lands.size()
                ? named
                : lands.stream().filter(pad -> !pad.copper().net().isEmpty()).toList();
        if (pads.isEmpty()) {
            return Optional.empty();
        }
        double usual = BallPattern.median(pads.stream().mapToDouble(BallArray::area));
        String layer = commonestLayer(pads, front);
        List<Pad> balls = distinct(pads.stream()
                .filter(pad -> area(pad) <= LARGEST_BALL * usual
                        && pad.copper().layers().contains(layer))
                .toList());
        if (balls.stream().allMatch(ball -> ball.centre().distance(balls.get(0).centre()) < Lengths.MM / 100.0)) {
            return Optional.empty();
        }
        Frame frame = new Frame(part.origin(), part.degrees());
        List<Vec> centres =
                balls.stream().map(ball -> frame.local(ball.centre())).toList();
        double radius = BallPattern.median(
                balls.stream().mapToDouble(ball -> size(ball, frame).x() / 2));
        Box extent = Box.around(centres);
        double overhang = balls.stream()
                .flatMap(ball -> bounds(ball, frame).corners().stream())
                .mapToDouble(corner -> -extent.depth(corner))
                .max()
                .orElseThrow();
        return Optional.of(new BallArray(part, frame, layer, balls, BallPattern.of(centres, radius, overhang), owners));
    }

    /** Whether it looks like a ball-grid part, rather than a connector with lettered pins or a package with leads. */
    boolean isBallGrid() {
        return balls.get(0).copper().hole() == null
                && BallGridCriteria.areMetBy(
                        balls.stream()
                                .map(ball -> new BallGridCriteria.Footing(
                                        ball.name(),
                                        bounds(ball, frame),
                                        ball.copper().shape().core().getDimension() == 0))
                                .toList(),
                        pattern);
    }

    public String reference() {
        return part.reference();
    }

    public boolean owns(Item item) {
        return owners.containsKey(item.id());
    }

    public Pin pin(Pad ball) {
        return new Pin(
                owners.getOrDefault(ball.copper().id(), reference()),
                ball.name(),
                ball.copper().net(),
                ball.centre());
    }

    /** What a message about this array calls a pin: by its name alone, unless its footprint has to be said. */
    public String nameOf(Pin pin) {
        return pin.part().equals(reference()) ? pin.name() : pin.part() + "." + pin.name();
    }

    public String nameOf(Pad ball) {
        return nameOf(pin(ball));
    }

    /** Whether the routes of the two can get in each other's way. */
    public boolean sharesRoomWith(BallArray other) {
        return onBoard(pattern.window()).intersects(other.onBoard(other.pattern.window()));
    }

    public Field field() {
        return new Field(
                reference(),
                layer,
                balls.stream().map(this::pin).toList(),
                frame.onBoard(pattern.boundary().corners()));
    }

    /** A box of the part's frame as an area on the board. */
    public Geometry onBoard(Box box) {
        List<Point> corners = frame.onBoard(box.corners());
        return new GeometryFactory()
                .createPolygon(IntStream.rangeClosed(0, 4)
                        .mapToObj(i -> coordinate(corners.get(i % 4)))
                        .toArray(Coordinate[]::new));
    }

    /** Whether a shape lies where any of its routes can, meanders beyond the boundary included. */
    boolean isNear(Shape shape) {
        return shape.bounds().intersects(onBoard(pattern.furthest()).getEnvelopeInternal());
    }

    /** Whether an item's copper gets as far as the boundary. */
    public boolean reachesBoundary(Item item) {
        Box boundary = pattern.boundary();
        for (Coordinate corner : item.shape().core().getCoordinates()) {
            if (boundary.depth(frame.local(corner.x, corner.y)) <= item.shape().radius()) {
                return true;
            }
        }
        return false;
    }

    public static boolean overlap(Item pad, Item other) {
        return pad.shape().bounds().intersects(other.shape().bounds())
                && !Collections.disjoint(pad.layers(), other.layers())
                && pad.shape().gap(other.shape()) < 0;
    }

    /** Pads of one net that overlap are one pin, for which the first stands. */
    private static List<Pad> distinct(List<Pad> pads) {
        ItemIndex index = new ItemIndex(pads.stream().map(Pad::copper).toList());
        return pads.stream()
                .filter(pad -> index.near(pad.copper(), 0).stream()
                        .noneMatch(other -> other.id() < pad.copper().id()
                                && !other.net().isEmpty()
                                && other.net().equals(pad.copper().net())
                                && overlap(pad.copper(), other)))
                .toList();
    }

    private static boolean hasBallName(Pad pad) {
        return BALL_NAME.matcher(pad.name()).matches();
    }

    private static String commonestLayer(List<Pad> pads, String front) {
        Map<String, Integer> counts = new TreeMap<>();
        pads.forEach(pad -> pad.copper().layers().forEach(layer -> counts.merge(layer, 1, Integer::sum)));
        String commonest =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        // Plated pins are on every layer, and any will do as their own.
        return pads.get(0).copper().hole() == null ? commonest : front;
    }

    private static double area(Pad pad) {
        Geometry core = pad.copper().shape().core();
        double radius = pad.copper().shape().radius();
        double perimeter = core.getDimension() == 1 ? 2 * core.getLength() : core.getLength();
        return core.getArea() + perimeter * radius + Math.PI * radius * radius;
    }

    /** A land's shorter and longer extent. */
    private static Vec size(Pad pad, Frame frame) {
        Box box = bounds(pad, frame);
        return new Vec(Math.min(box.width(), box.height()), Math.max(box.width(), box.height()));
    }

    private static Box bounds(Pad pad, Frame frame) {
        Shape shape = pad.copper().shape();
        return Box.around(Arrays.stream(shape.core().getCoordinates())
                        .map(c -> frame.local(c.x, c.y))
                        .toList())
                .grown(shape.radius());
    }
}
