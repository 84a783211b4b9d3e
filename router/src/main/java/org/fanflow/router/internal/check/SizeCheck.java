package org.fanflow.router.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.router.Findings;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.SizeRange;
import org.fanflow.router.internal.rules.SizeRules;

/** Holds a new track or via to the sizes that the rules allow at its place, and to their bans. */
public record SizeCheck(SizeRules rules) {

    /** {@code paired} tells whether a track may have the width of a pair's. */
    public List<Findings.Fault> faults(Item item, boolean paired) {
        List<Findings.Fault> faults = new ArrayList<>();
        RuleSubject subject = RuleSubject.of(item);
        Shape hole = item.hole();
        if (hole == null) {
            String layer = item.layers().iterator().next();
            SizeRange single = rules.track(subject, layer, false);
            SizeRange half = rules.track(subject, layer, true);
            require(
                    "width",
                    item,
                    ItemDetails.widthOf(item),
                    paired && half.least().nanometres() < single.least().nanometres() ? half : single,
                    faults);
        } else {
            require("diameter", item, 2 * item.shape().radius(), rules.diameter(subject), faults);
            require("drill", item, 2 * hole.radius(), rules.drill(subject), faults);
            require("ring", item, item.shape().radius() - hole.radius(), rules.ring(subject), faults);
        }
        rules.ban(subject, null)
                .ifPresent(origin -> faults.add(FindingsBuilder.onBoard(
                        Findings.Kind.CLEARANCE,
                        "the " + item.label() + " is not allowed by " + origin,
                        CopperCheck.place(item))));
        return faults;
    }

    /** Names each net that has a track which is narrower than the least connection. Other copper may yet cover it. */
    List<String> narrowConnections(List<Item> added) {
        Map<String, String> warnings = new LinkedHashMap<>();
        for (Item track :
                added.stream().filter(item -> item.kind() == Item.Kind.TRACK).toList()) {
            Rule least = rules.connection(
                    RuleSubject.of(track), track.layers().iterator().next());
            long width = ItemDetails.widthOf(track);
            if (width + 1 < least.nanometres()) {
                warnings.putIfAbsent(
                        track.net(),
                        "net " + track.net() + ": KiCad may report connection_width, since a track is "
                                + Lengths.millimetres(width) + " mm wide, and a connection needs "
                                + FindingsBuilder.describe(least));
            }
        }
        return List.copyOf(warnings.values());
    }

    /** A shape keeps half of a width, so an odd one has lost a nanometre. */
    private static void require(String what, Item item, long size, SizeRange range, List<Findings.Fault> faults) {
        boolean small = size + 1 < range.least().nanometres();
        if (small || size - 1 > range.most().nanometres()) {
            String text = "the " + what + " of the " + item.label() + " is " + Lengths.millimetres(size) + " mm, and "
                    + (small
                            ? "needs " + FindingsBuilder.describe(range.least())
                            : "may be at most " + FindingsBuilder.describe(range.most()));
            faults.add(FindingsBuilder.onBoard(Findings.Kind.SIZE, text, CopperCheck.place(item)));
        }
    }
}
