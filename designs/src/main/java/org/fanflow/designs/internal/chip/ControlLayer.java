package org.fanflow.designs.internal.chip;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fanflow.designs.internal.model.Layers;
import org.fanflow.designs.internal.text.Json;

/** Tells a ParchMint design's control layer from its others: by its type, or in version 1.0 by its name. */
final class ControlLayer {
    private final List<Json> layers;
    private final Json control;

    ControlLayer(Json list) {
        layers = list.elements();
        if (layers.size() > Layers.MOST) {
            throw list.fault("there are more layers than the limit of " + Layers.MOST);
        }
        List<Json> found = layers.stream()
                .filter(layer -> kind(layer).toLowerCase(Locale.ROOT).contains("control"))
                .toList();
        if (found.isEmpty()) {
            throw list.fault("there is nothing to route: the design has no control layer");
        }
        if (found.size() > 1) {
            throw found.get(1).fault("this is a second control layer, and fanflow routes chips that have one");
        }
        control = found.get(0);
    }

    String id() {
        return id(control);
    }

    /** Whether a reference to a layer means this one. It should be an id, but some tools write the type. */
    boolean is(Json reference) {
        String word = reference.word();
        return control
                == layers.stream()
                        .filter(layer -> id(layer).equals(word))
                        .findFirst()
                        .or(() -> layers.stream()
                                .filter(layer -> kind(layer).equalsIgnoreCase(word))
                                .findFirst())
                        .orElseThrow(() -> reference.fault("there is no layer '" + word + "', only "
                                + layers.stream().map(ControlLayer::id).collect(Collectors.joining(", "))));
    }

    private static String id(Json layer) {
        return layer.get("id").word();
    }

    private static String kind(Json layer) {
        return layer.get(layer.find("type").exists() ? "type" : "name").word();
    }
}
