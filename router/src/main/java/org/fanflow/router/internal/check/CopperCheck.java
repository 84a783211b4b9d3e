package org.fanflow.router.internal.check;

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
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.router.Findings.Kind;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.run.ViaChoice;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.LayerChoice;
import org.fanflow.router.internal.scope.NetRoles;
import org.fanflow.router.internal.scope.SpanChoice;
import org.fanflow.router.internal.scope.SupplyPad;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.locationtech.jts.geom.Coordinate;

/** Measures the copper that somebody else has put on a {@link WorkingBoard}: its sizes, its gaps, and what it joins. */
final class CopperCheck {
    private final WorkingBoard working;
    private final List<BallArray> arrays;
    private final List<Item> added;
    private final Connectivity connectivity;
    private final FindingsBuilder findings;
    private final List<Pin> wanted = new ArrayList<>();
    private final Set<Pin> done = new HashSet<>();
    private final Set<Pin> cutOff = new HashSet<>();

    CopperCheck(WorkingBoard working, List<Item> added, FindingsBuilder findings) {
        this.working = working;
        arrays = working.scope().arrays();
        connectivity = new Connectivity(working.items());
        this.added = added;
        this.findings = findings;
    }

    static Point place(Item item) {
        Coordinate corner = Objects.requireNonNullElseGet(item.shape().core().getCoordinate(), Coordinate::new);
        return Shapes.rounded(corner);
    }

    /** {@code paired} tells the nets that may have the width of a pair's track. */
    void measure(Predicate<String> paired, List<LeftPin> left) {
        working.scope().nets().warnings().forEach(findings::warn);
        rippedUp();
        layers();
        spans();
        clearances();
        SizeCheck sizes = new SizeCheck(working.scope().sizeRules());
        added.forEach(item -> sizes.faults(item, paired.test(item.net())).forEach(findings::add));
        sizes.narrowConnections(added).forEach(findings::warn);
        working.maskWarnings().forEach(findings::warn);
        PairWarnings.of(working, added).forEach(findings::warn);
        balls();
        findings.account(wanted, done, left, cutOff);
        looseCopper();
    }

    int pins() {
        return wanted.size();
    }

    int escaped() {
        return (int) wanted.stream().filter(done::contains).count();
    }

    private void rippedUp() {
        Set<String> nets = arrays.stream()
                .flatMap(part -> part.balls().stream())
                .map(ball -> ball.copper().net())
                .collect(Collectors.toSet());
        for (Item item : working.rippedUp()) {
            if (item.locked() || !nets.contains(item.net())) {
                findings.fault(
                        Kind.DESIGN,
                        "the design's " + item.label() + " is ripped up, but "
                                + (item.locked() ? "is locked" : "leads to no ball"),
                        place(item));
            }
        }
        if (!working.rippedUp().isEmpty()) {
            findings.warn(
                    working.rippedUp().size()
                            + " of the design's tracks and vias are ripped up; whether their nets still join beyond the boundary is not checked");
        }
    }

    /**
     * Dog-bones are on a part's own layer, whichever layers are allowed, and unless they are named, a net may run in
     * its own plane and beside its supply pads.
     */
    private void layers() {
        Set<String> allowed = new HashSet<>();
        List<SupplyPad> supplyPads = new ArrayList<>();
        for (BallArray part : arrays) {
            supplyPads.addAll(SupplyPad.under(part, working.scope()));
            allowed.add(part.layer());
            allowed.addAll(LayerChoice.of(
                    working.scope().board(), part, working.scope().request()));
        }
        for (Item track : added) {
            if (track.kind() == Item.Kind.TRACK
                    && !isInOwnPlane(track)
                    && !isAtSupplyPads(track, supplyPads)
                    && allowed.addAll(track.layers())) {
                String layer = String.join(", ", track.layers());
                if (working.scope().request().layers().isEmpty()) {
                    findings.concede("tracks run on " + layer + ", which is a plane; --layers accepts that");
                } else {
                    findings.fault(Kind.DESIGN, "tracks run on " + layer + ", which --layers leaves out", place(track));
                }
            }
        }
    }

    private boolean isInOwnPlane(Item track) {
        BoardScope scope = working.scope();
        return scope.request().layers().isEmpty()
                && scope.planes().stream()
                        .anyMatch(planes -> planes.layersOf(track.net()).containsAll(track.layers()));
    }

    private boolean isAtSupplyPads(Item track, List<SupplyPad> pads) {
        return working.scope().request().layers().isEmpty()
                && pads.stream()
                        .anyMatch(supply -> supply.pin().net().equals(track.net())
                                && track.layers().contains(supply.layer()));
    }

    /** Vias with a span cost money, so each kind that the caller has not allowed is named. */
    private void spans() {
        BoardScope scope = working.scope();
        ViaChoice allowed = scope.request().vias();
        Set<String> named = SpanChoice.named(scope.board(), allowed).stream()
                .map(Span::label)
                .collect(Collectors.toSet());
        Set<Object> seen = new HashSet<>();
        for (Item via : added) {
            Span span = Span.of(via, scope.board());
            if (!allowed.allows(span.kind()) && seen.add(span.kind())) {
                findings.concede(
                        span.isLaser()
                                ? "it has microvias; --microvias accepts that"
                                : "it has blind or buried vias; --blind-vias accepts that");
            }
            if (!span.isThrough() && !named.isEmpty() && !named.contains(span.label()) && seen.add(span.label())) {
                findings.fault(Kind.DESIGN, "vias span " + span.label() + ", which --via-spans leaves out", place(via));
            }
        }
    }

    private void clearances() {
        ClearanceCheck check = new ClearanceCheck(
                working.items(), working.index(), working.scope().resolver());
        check.requireMeasurable(added);
        for (int i = 0; i < added.size() && !findings.isFull(); i++) {
            check.faultsWithEarlier(added.get(i)).forEach(findings::add);
        }
    }

    private void balls() {
        NetRoles nets = working.scope().nets();
        for (BallArray part : arrays) {
            findings.cover(part.reference());
            nets.idle(part).forEach(findings::warn);
            part.balls().stream().filter(nets::wanted).map(part::pin).forEach(wanted::add);
            DoneCheck verdict = new DoneCheck(working, part);
            done.addAll(verdict.balls(true));
            part.balls().stream().filter(verdict::hasViaOffPlane).map(part::pin).forEach(cutOff::add);
        }
    }

    /** Names each loose piece once, by the first of its items. */
    private void looseCopper() {
        BitSet seen = new BitSet();
        for (Item item : added) {
            if (!seen.get(item.id()) && !findings.isFull()) {
                List<Item> piece = connectivity.clusterOf(item);
                piece.forEach(joined -> seen.set(joined.id()));
                boolean stitches = working.scope().nets().isSupply(item.net())
                        && piece.stream().anyMatch(joined -> joined.hole() != null);
                if (!stitches && piece.stream().noneMatch(joined -> joined.kind() == Item.Kind.PAD)) {
                    findings.fault(Kind.CONNECTION, "the " + item.label() + " is joined to no pad", place(item));
                }
            }
        }
    }
}
