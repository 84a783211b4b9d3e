package org.fanflow.router.internal.scene;

import java.util.EnumSet;
import java.util.Set;
import org.fanflow.router.internal.geometry.Vec;

/**
 * Where a ball may leave.
 *
 * @param layers a bit for each layer
 * @param from the least of {@link Side#along}
 * @param to the greatest
 */
public record Exit(int layers, Set<Side> sides, double from, double to) {
    public static final Exit ANYWHERE = on(-1, EnumSet.allOf(Side.class));

    public static Exit on(int layers, Set<Side> sides) {
        return new Exit(layers, sides, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Where both this and another allow; neither may be a slot. */
    public Exit and(Exit other) {
        Set<Side> both = EnumSet.noneOf(Side.class);
        sides.stream().filter(other.sides::contains).forEach(both::add);
        return on(layers & other.layers, both);
    }

    /** Whether it is confined to a stretch of its sides. */
    public boolean isSlot() {
        return to < Double.POSITIVE_INFINITY;
    }

    public boolean has(int layer, Side side, Vec at) {
        return (layers >>> layer & 1) != 0 && has(side, at);
    }

    /** On any layer. */
    public boolean has(Side side, Vec at) {
        return sides.contains(side) && side.along(at) >= from && side.along(at) < to;
    }
}
