package org.fanflow.output.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Wire;

/** The names of a design's layers, always from the front to the back. */
public final class LayerStack {
    private LayerStack() {}

    /** All of them; a grid has one. */
    public static List<String> of(Design design) {
        if (!(design instanceof Board board)) {
            return List.of(Grid.LAYER);
        }
        List<String> names = new ArrayList<>();
        for (Layer layer : board.layers()) {
            names.add(layer.name());
        }
        return names;
    }

    /** Those that are among {@code layers}. */
    public static List<String> among(Design design, Collection<String> layers) {
        List<String> names = new ArrayList<>(of(design));
        names.retainAll(layers);
        return names;
    }

    /** Those that the new wires are on. */
    public static List<String> wired(Layout layout) {
        Set<String> wired = new HashSet<>();
        for (Wire wire : layout.wires()) {
            wired.add(wire.layer());
        }
        return among(layout.design(), wired);
    }
}
