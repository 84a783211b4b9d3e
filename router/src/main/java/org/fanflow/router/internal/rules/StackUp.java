package org.fanflow.router.internal.rules;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layer;

/**
 * A board's copper layers, planes included, as one problem numbers them: first those that tracks may run on, in order of
 * preference, and then the rest. A set of layers is a number with a bit for each.
 */
public final class StackUp {
    /** The layers of what goes right through the board, hypothetical ones included. */
    public static final long THROUGH = -1;

    private final List<String> frontToBack;
    private final List<String> routingLayers;
    private final List<String> names;

    /** {@code routingLayers} may name some that the board does not have, to find out whether they would help. */
    public StackUp(Board board, List<String> routingLayers) {
        this(board, routingLayers, List.of());
    }

    /** The {@code planes} that matter are numbered next, so that a search which takes them in can leave out the rest. */
    public StackUp(Board board, List<String> routingLayers, List<String> planes) {
        this.routingLayers = routingLayers;
        frontToBack = board.layers().stream().map(Layer::name).toList();
        names = Stream.of(routingLayers, planes, frontToBack)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Layers beyond the 64th share the last bit, which can only make two things meet that do not. */
    public static long bit(int layer) {
        return 1L << Math.min(layer, Long.SIZE - 1);
    }

    /** The highest number in a set of layers. */
    public static int last(int layers) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(layers);
    }

    public List<String> routingLayers() {
        return routingLayers;
    }

    /** All layers, by their numbers. */
    public List<String> names() {
        return names;
    }

    public long bits(Collection<String> layers) {
        long bits = 0;
        for (String layer : layers) {
            bits |= names.contains(layer) ? bit(names.indexOf(layer)) : 0;
        }
        return bits;
    }

    /** As {@link #bits}, but what is on all of the board's layers goes right through it. */
    public long spanOf(Collection<String> layers) {
        return layers.size() > 1 && layers.size() == frontToBack.size() ? THROUGH : bits(layers);
    }

    /** A layer's place in the board, counted from the front; -1 for a hypothetical one. */
    public int depthOf(int layer) {
        return frontToBack.indexOf(names.get(layer));
    }

    /** The layers that a via has lands on. */
    public long bits(Span span) {
        return span.isThrough() ? THROUGH : bits(span.layers());
    }
}
