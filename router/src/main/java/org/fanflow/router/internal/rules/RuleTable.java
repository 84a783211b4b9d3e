package org.fanflow.router.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.fanflow.designs.Item;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.drc.Region;
import org.fanflow.designs.internal.drc.Truth;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Solid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The rules of one area, compiled so that a search's inner loop only looks them up. Things that every rule treats alike
 * share a class, as in Freerouting's clearance matrix, and the {@link RuleResolver} is asked once for each pair of classes
 * that meet. It is for one thread.
 *
 * <p>A search does not know where its copper will lie, so it takes the strictest rule that can apply in the area. Copper
 * that is laid has the class of its own place.
 */
public final class RuleTable {
    /** Of three nets, one is neither a given net nor the other half of its pair. */
    private static final int EXAMPLES = 3;

    private final RuleResolver resolver;
    private final StackUp stackUp;
    private final Frame frame;
    private final PlannedCopper.Whereabouts anywhere;
    private final List<Region> regions;
    private final Map<List<Object>, ClearanceClass> classes = new LinkedHashMap<>();

    /** Copper is planned in {@code frame}, and all of it lies within {@code area} on the board. */
    public RuleTable(RuleResolver resolver, StackUp stackUp, Frame frame, Geometry area) {
        this.resolver = resolver;
        this.stackUp = stackUp;
        this.frame = frame;
        Map<Region, Truth> known = new HashMap<>();
        PlannedCopper.Whereabouts inArea = PlannedCopper.somewhereIn(new Shape(area, 0));
        anywhere = (region, wholly) -> known.computeIfAbsent(region, key -> inArea.in(key, wholly));
        regions = resolver.regions().stream()
                .filter(region -> anywhere.in(region, false) == Truth.MAYBE)
                .toList();
    }

    /** Those whose rims cross the area. If there are none, the table has the very rules that apply, as a proof needs. */
    public List<Region> regions() {
        return regions;
    }

    public ClearanceClass classOf(Region region) {
        return classOf(RuleSubject.of(region));
    }

    public ClearanceClass classOf(RuleSubject subject) {
        ClearanceClass found = classes.computeIfAbsent(
                resolver.signature(subject), key -> new ClearanceClass(subject, classes.size()));
        if (found.examples.size() < EXAMPLES
                && found.examples.stream().noneMatch(known -> known.net().equals(subject.net()))) {
            found.examples.add(subject);
        }
        return found;
    }

    /** A net's tracks of this width, with these vias. Its usual clearance is the one that holds at {@code home}. */
    public Sizes sizes(String net, long track, List<ViaType> vias, Shape home) {
        RuleSubject there = resolver.plannedTrack(net, home);
        RuleSubject neighbour = resolver.plannedTrack(net, home);
        long clearance = stackUp.routingLayers().stream()
                .mapToLong(layer -> resolver.clearance(there, neighbour, layer))
                .max()
                .orElseThrow();
        return new Sizes(track, clearance, vias, classOf(RuleSubject.of(resolver.plannedTrack(net, anywhere))));
    }

    public ViaType via(String net, Span span, SizeLadder.ViaRung size) {
        ClearanceClass rules = classOf(RuleSubject.of(resolver.plannedVia(span, net, anywhere)));
        return new ViaType(span, stackUp.bits(span), size.diameter(), size.drill(), rules);
    }

    /** The least gap that any rule asks between a new track and copper or a hole, for proofs about what fits. */
    public long loosestGap() {
        long loosest = Long.MAX_VALUE;
        for (ClearanceClass track : classes.values()) {
            for (ClearanceClass other : track.isPlannedTrack() ? classes.values() : List.<ClearanceClass>of()) {
                if (!other.example().isKeepOut()) {
                    loosest = Math.min(
                            loosest,
                            Math.min(
                                    track.gapsTo(other, false).copper().least(),
                                    track.gapsTo(other, true).copper().least()));
                }
            }
        }
        return Math.max(0, loosest);
    }

    /** Things that every rule treats alike. Each is one row and one column of the table. */
    public final class ClearanceClass {
        private final List<RuleSubject> examples = new ArrayList<>();
        private final Item.Kind kind;
        private final int column;
        private final long widestGap;
        private final boolean mindsItsMate;
        private @Nullable Gaps[] row = {};

        private ClearanceClass(RuleSubject example, int column) {
            examples.add(example);
            this.column = column;
            kind = example.kind();
            widestGap = resolver.widestGap(example);
            mindsItsMate = resolver.mindsItsMate(example);
        }

        public Item.Kind kind() {
            return kind;
        }

        /** As {@link RuleResolver#widestGap}. */
        public long widestGap() {
            return widestGap;
        }

        public boolean isSurfacePad() {
            return kind == Item.Kind.PAD && example().details().type() != ItemType.PLATED_PAD;
        }

        /** The class of this planned copper once it has a place. */
        public ClearanceClass at(Solid solid) {
            return regions.isEmpty()
                            || !(example().thing() instanceof PlannedCopper copper)
                            || kind == Item.Kind.GRAPHIC
                    ? this
                    : classOf(RuleSubject.of(copper.placed(PlannedCopper.at(solid.onBoard(frame)))));
        }

        /** What new copper of this class must keep from a thing of another, which may be the {@code mate} in its pair. */
        public Gaps gapsTo(ClearanceClass other, boolean mate) {
            boolean coupled = mate && other.mindsItsMate;
            int cell = 2 * other.column + (coupled ? 1 : 0);
            if (cell >= row.length) {
                row = Arrays.copyOf(row, 2 * classes.size());
            }
            Gaps gaps = row[cell];
            if (gaps == null) {
                gaps = coupled ? resolve(asMateOf(other.example()), other.example()) : resolveForStranger(other);
                row[cell] = gaps;
            }
            return gaps;
        }

        private RuleSubject example() {
            return examples.get(0);
        }

        private boolean isPlannedTrack() {
            return kind == Item.Kind.TRACK && example().thing() instanceof PlannedCopper;
        }

        private RuleSubject asMateOf(RuleSubject half) {
            String mate = resolver.mateOf(half.net());
            return mate != null && kind != Item.Kind.GRAPHIC && example().thing() instanceof PlannedCopper copper
                    ? RuleSubject.of(copper.of(mate))
                    : example();
        }

        private Gaps resolveForStranger(ClearanceClass other) {
            for (RuleSubject one : examples) {
                for (RuleSubject two : other.examples) {
                    if (!one.net().equals(two.net()) && !resolver.areMates(one.net(), two.net())) {
                        return resolve(one, two);
                    }
                }
            }
            return resolve(example(), other.example());
        }

        private Gaps resolve(RuleSubject one, RuleSubject other) {
            RuleSubject ofItsNet =
                    one.thing() instanceof PlannedCopper copper ? RuleSubject.of(copper.of(other.net())) : one;
            return new Gaps(
                    byLayer(layer -> Math.max(
                            resolver.clearance(one, other, layer),
                            resolver.mask().gap(one, other, layer))),
                    byLayer(layer -> resolver.holeClearance(one, other, layer)),
                    byLayer(layer -> resolver.holeClearance(other, one, layer)),
                    resolver.holeToHole(one, other),
                    byLayer(layer -> resolver.viaToOwnPad(ofItsNet, other, layer)),
                    byLayer(layer -> resolver.holeToOwnPad(ofItsNet, other, layer)));
        }

        private ByLayer byLayer(ToLongFunction<String> rule) {
            long[] gaps = stackUp.names().stream().mapToLong(rule).toArray();
            return new ByLayer(Arrays.stream(gaps).allMatch(gap -> gap == gaps[0]) ? new long[] {gaps[0]} : gaps);
        }
    }

    /** The least gaps from new copper and its hole to another thing's. Each may be {@link RuleResolver#NO_RULE}. */
    public record Gaps(
            ByLayer copper,
            ByLayer copperToHole,
            ByLayer holeToCopper,
            long holeToHole,
            ByLayer viaToOwnPad,
            ByLayer holeToOwnPad) {}

    /** A gap for each of the stack-up's layers, or a single one if they are all alike. */
    public record ByLayer(long[] gaps) {
        /** The widest on the layers whose bits are set. */
        public long on(long layers) {
            long widest = gaps.length == 1 ? gaps[0] : RuleResolver.NO_RULE;
            for (int layer = 0; gaps.length > 1 && layer < gaps.length; layer++) {
                widest = (layers & StackUp.bit(layer)) != 0 ? Math.max(widest, gaps[layer]) : widest;
            }
            return widest;
        }

        long least() {
            return Arrays.stream(gaps).min().orElseThrow();
        }
    }
}
