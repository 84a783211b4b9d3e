package org.fanflow.router.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.router.Findings;
import org.fanflow.router.Findings.Fault;
import org.fanflow.router.internal.geometry.ItemIndex;
import org.fanflow.router.internal.rules.RuleResolver;
import org.fanflow.router.internal.rules.RuleSubject;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Measures new tracks and vias against everything around them. */
public final class ClearanceCheck {
    /** Nanometres forgiven for rounding the corners of a turned part's tracks to whole nanometres. */
    private static final double ROUNDING = 5;

    private final RuleResolver resolver;
    private final ItemIndex index;
    private final long widestRule;

    /** {@code items} are all of the board's, the new ones included. */
    public ClearanceCheck(List<Item> items, ItemIndex index, RuleResolver resolver) {
        this.resolver = resolver;
        this.index = index;
        widestRule = items.stream()
                .map(RuleSubject::of)
                .mapToLong(resolver::widestGap)
                .max()
                .orElse(0);
    }

    /** @throws PileException if checking all of {@code added} would take far longer than any real layout does */
    public void requireMeasurable(List<Item> added) {
        long pairs = 0;
        for (Item item : added) {
            pairs += index.countNear(item, widestRule);
            if (pairs > TooManyPairsException.MOST_PAIRS) {
                throw new TooManyPairsException(item);
            }
        }
    }

    /**
     * Each rule that {@code added} breaks with an item of a lower id, so that a check of all new copper finds each
     * fault once.
     */
    public List<Fault> faultsWithEarlier(Item added) {
        List<Fault> faults = new ArrayList<>();
        for (Item other : index.near(added, widestRule, near -> near.id() < added.id() && mayMeet(added, near))) {
            for (Gap gap : gaps(added, other)) {
                double actual = gap.least == RuleResolver.NO_RULE ? 0 : gap.one.gap(gap.other);
                if (actual < gap.least - ROUNDING) {
                    faults.add(fault(added, other, gap, actual));
                }
            }
        }
        return faults;
    }

    /** A pad's hole goes through the layers that it has no copper on, too. */
    private static boolean mayMeet(Item added, Item other) {
        return other.hole() != null && other.kind() != Item.Kind.VIA
                || !Collections.disjoint(added.layers(), other.layers());
    }

    private static Fault fault(Item added, Item other, Gap gap, double actual) {
        String text = actual < 0
                ? " overlaps " + other.label()
                : " is " + Lengths.millimetres((long) actual) + " mm from " + other.label() + ", and needs "
                        + Lengths.millimetres(gap.least);
        String layer = added.kind() == Item.Kind.TRACK ? " on " + String.join(", ", added.layers()) : "";
        Coordinate at = DistanceOp.nearestPoints(gap.one.core(), gap.other.core())[0];
        return FindingsBuilder.onBoard(
                Findings.Kind.CLEARANCE, gap.rule + ": " + added.label() + layer + text, Shapes.rounded(at));
    }

    /** A via meets only what lies on the layers that it spans, in the shape that each has there. */
    private Collection<Gap> gaps(Item added, Item other) {
        RuleSubject one = RuleSubject.of(added);
        RuleSubject two = RuleSubject.of(other);
        Map<List<Object>, Gap> gaps = new LinkedHashMap<>();
        Consumer<Gap> require = gap -> gaps.merge(
                List.of(gap.rule, gap.one, gap.other), gap, (old, next) -> next.least > old.least ? next : old);
        for (String layer :
                new TreeSet<>(other.hole() == null && other.layers().size() == 1 ? other.layers() : added.layers())) {
            boolean shared = other.layers().contains(layer);
            Shape hole = shared || other.kind() != Item.Kind.VIA ? ItemDetails.holeOn(other, layer) : null;
            if (!shared && hole == null) {
                continue;
            }
            Shape copper = ItemDetails.copperOn(added, layer);
            Shape drill = ItemDetails.holeOn(added, layer);
            Shape outline = shared && other.kind() != Item.Kind.HOLE ? ItemDetails.copperOn(other, layer) : null;
            boolean foreign = !other.net().equals(added.net()) || other.net().isEmpty();
            if (foreign && hole != null) {
                require.accept(new Gap(
                        two.milled() ? "edge clearance" : "hole clearance",
                        copper,
                        hole,
                        resolver.holeClearance(one, two, layer)));
            }
            if (drill != null && hole != null && !areStacked(added, other)) {
                require.accept(new Gap("hole to hole", drill, hole, resolver.holeToHole(one, two)));
            }
            if (outline != null && foreign) {
                require.accept(new Gap(ruleName(other), copper, outline, resolver.clearance(one, two, layer)));
                require.accept(new Gap(
                        "solder mask bridge", copper, outline, resolver.mask().gap(one, two, layer)));
            }
            if (outline != null && drill != null) {
                require.accept(new Gap(
                        "hole clearance",
                        drill,
                        outline,
                        foreign ? resolver.holeClearance(two, one, layer) : resolver.holeToOwnPad(one, two, layer)));
                require.accept(new Gap(
                        "via in pad",
                        copper,
                        outline,
                        foreign ? RuleResolver.NO_RULE : resolver.viaToOwnPad(one, two, layer)));
            }
        }
        return gaps.values();
    }

    /** Two microvias of a net that meet on one layer alone may stand on each other. */
    private static boolean areStacked(Item via, Item other) {
        return RuleSubject.of(via).isMicrovia()
                && RuleSubject.of(other).isMicrovia()
                && via.net().equals(other.net())
                && via.layers().stream().filter(other.layers()::contains).count() == 1;
    }

    private static String ruleName(Item other) {
        return switch (other.kind()) {
            case NO_TRACKS, NO_VIAS -> other.id() < 0 ? "solder mask bridge" : "keep-out";
            case EDGE -> "edge clearance";
            default -> "clearance";
        };
    }

    /** Two shapes that a rule keeps at least so far apart. */
    private record Gap(String rule, Shape one, Shape other, long least) {}
}
