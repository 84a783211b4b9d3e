package org.fanflow.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.Board;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Wire;

/** The layers that a layout's new wires are on. */
final class UsedLayers {
    private UsedLayers() {}

    /** Their names, from the front to the back. */
    static List<String> of(Layout layout) {
        if (!(layout.design() instanceof Board board)) {
            return layout.wires().isEmpty() ? List.of() : List.of(Grid.LAYER);
        }
        Set<String> wired = new HashSet<>();
        for (Wire wire : layout.wires()) {
            wired.add(wire.layer());
        }
        List<String> names = new ArrayList<>();
        for (Layer layer : board.layers()) {
            if (wired.contains(layer.name())) {
                names.add(layer.name());
            }
        }
        return names;
    }
}
