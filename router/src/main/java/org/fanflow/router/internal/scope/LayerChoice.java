package org.fanflow.router.internal.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Zone;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.internal.run.Request;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;

/** Finds the layers that a part's signals may leave on. */
public final class LayerChoice {
    private LayerChoice() {}

    /** The user's, in their order, or else the signal layers; then any imaginary ones. */
    public static List<String> of(Board board, BallArray array, Request request) {
        Stream<String> real = request.layers().isEmpty()
                ? signalLayers(board, array).stream()
                : request.layers().stream().map(name -> named(board, name)).distinct();
        return Stream.concat(real, IntStream.range(0, request.imaginaryLayers()).mapToObj(i -> "imaginary layer " + i))
                .toList();
    }

    /** All but the planes, nearest to the part first. */
    public static List<String> signalLayers(Board board, BallArray array) {
        List<Layer> stack = fromSurface(board, array);
        return IntStream.range(0, stack.size())
                .filter(i -> i == 0
                        || !stack.get(i).plane() && (i == stack.size() - 1 || !poured(board, array, stack.get(i))))
                .mapToObj(i -> stack.get(i).name())
                .toList();
    }

    /**
     * The inner layers that are planes only by their pours, nearest to the part first. Vias with a span are made to reach
     * such layers, so where those are allowed and the user names no layers, they are the signals' last resort.
     */
    public static List<String> lastResorts(Board board, BallArray array, Request request) {
        List<String> usual = signalLayers(board, array);
        return fromSurface(board, array).stream()
                .filter(layer -> request.layers().isEmpty() && !layer.plane() && !usual.contains(layer.name()))
                .map(Layer::name)
                .toList();
    }

    /** The whole stack, from the part's side to the other. */
    public static List<Layer> fromSurface(Board board, BallArray array) {
        List<Layer> stack = new ArrayList<>(board.layers());
        if (stack.get(stack.size() - 1).name().equals(array.layer())) {
            Collections.reverse(stack);
        }
        return stack;
    }

    /** The name that the board's items know a layer by. */
    public static String named(Board board, String name) {
        return find(board, name)
                .orElseThrow(() ->
                        new DesignException(board.name() + ": there is no copper layer " + name + "; the layers are "
                                + board.layers().stream().map(Layer::name).collect(Collectors.joining(", "))));
    }

    static Optional<String> find(Board board, String name) {
        return Stream.concat(
                        board.layers().stream().filter(layer -> layer.name().equals(name)),
                        board.layers().stream()
                                .filter(layer -> layer.name().equalsIgnoreCase(name)
                                        || layer.alias().equalsIgnoreCase(name)))
                .findFirst()
                .map(Layer::name);
    }

    /** Designers pour ground on signal layers too, so one that carries signals already is no plane. */
    private static boolean poured(Board board, BallArray array, Layer layer) {
        Set<String> planeNets = board.zones().stream().map(Zone::net).collect(Collectors.toSet());
        if (board.items().stream()
                .anyMatch(item -> item.kind() == Item.Kind.TRACK
                        && item.layers().contains(layer.name())
                        && !planeNets.contains(item.net()))) {
            return false;
        }
        List<Geometry> pours = board.zones().stream()
                .filter(zone -> zone.layers().contains(layer.name()))
                .map(Zone::outline)
                .toList();
        long covered = array.balls().stream()
                .map(ball -> Shapes.coordinate(ball.centre()))
                .filter(centre -> pours.stream().anyMatch(pour -> SimplePointInAreaLocator.isContained(centre, pour)))
                .count();
        return 2 * covered > array.balls().size();
    }
}
