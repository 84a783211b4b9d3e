package org.fanflow.router.internal.rules;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fanflow.designs.Item;
import org.fanflow.designs.internal.drc.Region;
import org.fanflow.designs.internal.drc.Subject;
import org.fanflow.designs.internal.drc.Truth;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.designs.internal.model.Pour;
import org.jspecify.annotations.Nullable;

/**
 * One of the two things that a rule is about: an item of the design, a pour, or copper that is only planned.
 *
 * @param thing the same as a custom rule's condition sees it
 * @param clearance what it asks for itself on top of its class's, or 0
 * @param milled whether it is an edge of the board, as an unplated slot is too
 * @param region for the keep-out that stands for an area which a custom rule may ban copper from; else null
 */
public record RuleSubject(
        Item.Kind kind,
        Subject thing,
        long clearance,
        boolean milled,
        @Nullable Region region) {

    public static RuleSubject of(Item item) {
        return new RuleSubject(item.kind(), Subject.of(item), item.clearance(), ItemDetails.countsAsEdge(item), null);
    }

    static RuleSubject of(PlannedCopper copper) {
        return new RuleSubject(
                copper.details().type().isVia() ? Item.Kind.VIA : Item.Kind.TRACK, copper, 0, false, null);
    }

    /** Rules decide a pour's fill, so its outline stands for it. Where that lies is worked out once. */
    static RuleSubject of(Pour pour) {
        Subject outline = Subject.of(pour);
        Map<Region, Truth> touched = new ConcurrentHashMap<>();
        Map<Region, Truth> enclosing = new ConcurrentHashMap<>();
        PlannedCopper.Whereabouts where = (region, wholly) -> wholly
                ? enclosing.computeIfAbsent(region, key -> outline.liesWithin(key, null))
                : touched.computeIfAbsent(region, key -> outline.touches(key, null));
        Subject thing = new PlannedCopper(outline.details(), pour.net(), pour.layers(), pour.name(), where);
        return new RuleSubject(Item.Kind.GRAPHIC, thing, pour.fill().clearance(), false, null);
    }

    static RuleSubject of(Region region) {
        Subject area =
                new PlannedCopper(ItemDetails.plain(ItemType.ZONE), "", region.layers(), "", PlannedCopper.NOWHERE);
        return new RuleSubject(Item.Kind.NO_TRACKS, area, 0, false, region);
    }

    public String net() {
        return thing.net();
    }

    ItemDetails details() {
        return thing.details();
    }

    public boolean isMicrovia() {
        return details().type() == ItemType.MICRO_VIA;
    }

    boolean isKeepOut() {
        return kind == Item.Kind.NO_TRACKS || kind == Item.Kind.NO_VIAS;
    }

    /** A planned track may go on any layer, and is on the one that is asked about. */
    Subject on(@Nullable String layer) {
        return layer != null && kind == Item.Kind.TRACK && thing instanceof PlannedCopper track
                ? track.on(layer)
                : thing;
    }
}
