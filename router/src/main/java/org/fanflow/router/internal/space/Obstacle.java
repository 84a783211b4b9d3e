package org.fanflow.router.internal.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.fanflow.designs.Item;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.LayerShapes;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.RuleResolver;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.RuleTable;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.rules.ViaType;
import org.jspecify.annotations.Nullable;

/**
 * A piece of something that new tracks and vias keep their distance from. A <i>reach</i> is how near to the solid's core
 * the centre of a track or a via may come, and is 0 where the two do not mind each other.
 *
 * @param hole whether the solid is the thing's hole, rather than its outline
 * @param layers a bit for each of the {@link StackUp}'s layers on which it has this shape
 * @param net a number, or {@link #NO_NET}; the numbers of the halves of a pair differ in their last bit alone
 * @param terminal the terminal that it is the land or the route of, or {@link #NO_TERMINAL}
 * @param item what it is a piece of; null for new copper
 */
public record Obstacle(
        Solid solid,
        boolean hole,
        long layers,
        int net,
        RuleTable.ClearanceClass rules,
        int terminal,
        @Nullable Item item) {
    public static final int NO_NET = -2;

    /** A net that no obstacle is on, so that a track of it keeps clear of them all. */
    public static final int FOREIGN_NET = -3;

    public static final int NO_TERMINAL = -1;

    /** The pieces of an item's outline and of its hole, for each set of layers on which they are alike. */
    public static List<Obstacle> of(
            Item item, ToLongFunction<Collection<String>> bits, Frame frame, RuleTable table, int net, int terminal) {
        RuleTable.ClearanceClass rules = table.classOf(RuleSubject.of(item));
        List<Obstacle> pieces = new ArrayList<>();
        for (boolean hole : new boolean[] {false, true}) {
            Map<Shape, Collection<String>> shapes =
                    item.kind() == Item.Kind.HOLE && !hole ? Map.of() : shapesOf(item, hole);
            shapes.forEach((shape, layers) -> {
                long on = hole && item.kind() != Item.Kind.VIA && shapes.size() == 1
                        ? StackUp.THROUGH
                        : bits.applyAsLong(layers);
                Solid.of(shape, frame)
                        .forEach(solid -> pieces.add(new Obstacle(solid, hole, on, net, rules, terminal, item)));
            });
        }
        return pieces;
    }

    private static Map<Shape, Collection<String>> shapesOf(Item item, boolean hole) {
        if (ItemDetails.of(item).layerShapes() == LayerShapes.UNIFORM) {
            Shape shape = hole ? ItemDetails.holeOn(item, "") : item.shape();
            return shape == null ? Map.of() : Map.of(shape, item.layers());
        }
        Map<Shape, Collection<String>> shapes = new LinkedHashMap<>();
        for (String layer : new TreeSet<>(item.layers())) {
            Shape shape = hole ? ItemDetails.holeOn(item, layer) : ItemDetails.copperOn(item, layer);
            if (shape != null) {
                shapes.computeIfAbsent(shape, key -> new ArrayList<>()).add(layer);
            }
        }
        return shapes;
    }

    public Hull hull(double reach) {
        return new Hull(solid, reach, net, item, null);
    }

    public boolean on(int layer) {
        return (layers >>> layer & 1) != 0;
    }

    public boolean isVia() {
        return rules.kind() == Item.Kind.VIA;
    }

    public double trackReach(Sizes sizes, int trackNet, int layer) {
        if (trackNet == net || !on(layer)) {
            return 0;
        }
        RuleTable.Gaps gaps = sizes.trackRules().gapsTo(rules, (trackNet ^ net) == 1);
        return reach((hole ? gaps.copperToHole() : gaps.copper()).on(1L << layer), sizes.track());
    }

    public boolean blocksTrack(Vec from, Vec to, int layer, Sizes sizes, int trackNet) {
        return solid.within(trackReach(sizes, trackNet, layer), from, to);
    }

    public double viaReach(ViaType via, int viaNet) {
        long shared = layers & via.layers();
        if (shared == 0) {
            return 0;
        }
        RuleTable.Gaps gaps = via.rules().gapsTo(rules, (viaNet ^ net) == 1);
        if (hole) {
            double holes = reach(gaps.holeToHole(), via.drill());
            return viaNet == net
                    ? holes
                    : Math.max(holes, reach(gaps.copperToHole().on(shared), via.diameter()));
        }
        return viaNet == net
                ? Math.max(
                        reach(gaps.viaToOwnPad().on(shared), via.diameter()),
                        reach(gaps.holeToOwnPad().on(shared), via.drill()))
                : Math.max(
                        reach(gaps.copper().on(shared), via.diameter()),
                        reach(gaps.holeToCopper().on(shared), via.drill()));
    }

    private double reach(long gap, long width) {
        return gap == RuleResolver.NO_RULE ? 0 : solid.radius() + (width / 2.0 + gap) - Vec.ROUNDING;
    }
}
