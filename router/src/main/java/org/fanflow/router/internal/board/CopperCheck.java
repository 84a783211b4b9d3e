package org.fanflow.router.internal.board;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fanflow.designs.Item;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.Findings.Kind;
import org.fanflow.router.internal.check.Inspection;
import org.fanflow.router.internal.check.RuleCheck;
import org.locationtech.jts.geom.Coordinate;

/** Measures the copper that somebody else has put on a {@link Worksite}: its sizes, its gaps, and what it joins. */
final class CopperCheck {
    private final Worksite site;
    private final List<Footprint> footprints;
    private final List<Item> added;
    private final Inspection inspection;
    private final List<Pin> wanted = new ArrayList<>();
    private final Set<Pin> done = new HashSet<>();

    CopperCheck(Worksite site, List<Footprint> footprints, List<Item> added, Inspection inspection) {
        this.site = site;
        this.footprints = footprints;
        this.added = added;
        this.inspection = inspection;
    }

    static Point place(Item item) {
        Coordinate corner = Objects.requireNonNullElseGet(item.shape().core().getCoordinate(), Coordinate::new);
        return Shapes.rounded(corner);
    }

    /** {@code paired} tells the nets that may have the width of a pair's track. */
    void measure(Predicate<String> paired, List<LeftPin> left) {
        site.needs().warnings().forEach(inspection::warn);
        rippedUp();
        layers();
        clearances();
        added.forEach(item -> size(item, paired.test(item.net())));
        balls();
        inspection.account(wanted, done, left);
        looseCopper();
    }

    int pins() {
        return wanted.size();
    }

    int escaped() {
        return (int) wanted.stream().filter(done::contains).count();
    }

    private void rippedUp() {
        Set<String> nets = footprints.stream()
                .flatMap(part -> part.balls().stream())
                .map(ball -> ball.copper().net())
                .collect(Collectors.toSet());
        for (Item item : site.rippedUp()) {
            if (item.locked() || !nets.contains(item.net())) {
                inspection.fault(
                        Kind.DESIGN,
                        "the design's " + item.label() + " is ripped up, but "
                                + (item.locked() ? "is locked" : "leads to no ball"),
                        place(item));
            }
        }
        if (!site.rippedUp().isEmpty()) {
            inspection.warn(
                    site.rippedUp().size()
                            + " of the design's tracks and vias are ripped up; whether their nets still join beyond the boundary is not checked");
        }
    }

    /** Dog-bones are on a part's own layer, whichever layers are allowed. */
    private void layers() {
        Set<String> allowed = new HashSet<>();
        for (Footprint part : footprints) {
            allowed.add(part.layer());
            allowed.addAll(LayerChoice.of(site.board(), part, site.request()));
        }
        for (Item track : added) {
            if (track.kind() == Item.Kind.TRACK && allowed.addAll(track.layers())) {
                String layer = String.join(", ", track.layers());
                if (site.request().layers().isEmpty()) {
                    inspection.concede("tracks run on " + layer + ", which is a plane; --layers accepts that");
                } else {
                    inspection.fault(
                            Kind.DESIGN, "tracks run on " + layer + ", which --layers leaves out", place(track));
                }
            }
        }
    }

    private void clearances() {
        RuleCheck check = new RuleCheck(
                site.items(), site.index(), site.rules(), site.request().viaInPad());
        check.requireMeasurable(added);
        for (int i = 0; i < added.size() && !inspection.isFull(); i++) {
            check.faultsWithEarlier(added.get(i)).forEach(inspection::add);
        }
    }

    private void size(Item item, boolean paired) {
        NetClass rules = site.rules().classOf(item.net());
        long across = 2 * item.shape().radius();
        Shape hole = item.hole();
        if (hole == null) {
            boolean narrower =
                    paired && rules.pairTrack().nanometres() < rules.track().nanometres();
            require("the width of the ", item, across, narrower ? rules.pairTrack() : rules.track());
        } else {
            long ring = (rules.via().nanometres() - rules.drill().nanometres()) / 2;
            require("the diameter of the ", item, across, rules.via());
            require("the drill of the ", item, 2 * hole.radius(), rules.drill());
            require(
                    "the ring of the ",
                    item,
                    item.shape().radius() - hole.radius(),
                    new Rule(ring, "half of via less drill"));
        }
    }

    /** A shape keeps half of a width, so an odd one has lost a nanometre. */
    private void require(String what, Item item, long size, Rule least) {
        if (size + 1 < least.nanometres()) {
            inspection.requireSize(what + item.label(), size, least, place(item));
        }
    }

    private void balls() {
        for (Footprint part : footprints) {
            inspection.cover(part.reference());
            Omissions.idle(site, part).forEach(inspection::warn);
            for (Pad ball : part.balls()) {
                if (site.needs().wanted(ball)) {
                    wanted.add(part.pin(ball));
                    if (site.needs().met(ball, part, site.index())) {
                        done.add(part.pin(ball));
                    }
                }
            }
            Omissions.planeBallsWithoutVia(site, part, done).forEach(inspection::warn);
        }
    }

    /** Names each loose piece once, by the first of its items. */
    private void looseCopper() {
        BitSet seen = new BitSet();
        for (Item item : added) {
            if (!seen.get(item.id()) && !inspection.isFull()) {
                List<Item> piece = site.index().connected(item, any -> true);
                piece.forEach(joined -> seen.set(joined.id()));
                boolean stitches = piece.stream().anyMatch(site.needs()::reachesPlane);
                if (!stitches && piece.stream().noneMatch(joined -> joined.kind() == Item.Kind.PAD)) {
                    inspection.fault(Kind.CONNECTION, "the " + item.label() + " is joined to no pad", place(item));
                }
            }
        }
    }
}
