package org.fanflow.router.internal.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.layout.SavedLayout;
import org.fanflow.router.Findings;
import org.fanflow.router.Findings.Kind;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.Size;
import org.fanflow.router.internal.check.Inspection;
import org.fanflow.router.internal.check.Terms;

/** Judges a layout file of a board: that what it names is in the design, and then its copper. */
public final class BoardInspection {
    private final Board board;
    private final SavedLayout saved;
    private final Inspection inspection;
    private final Terms terms;
    private final List<Footprint> footprints;
    private final Worksite site;
    private final Set<String> balls;

    private BoardInspection(Board board, SavedLayout saved, Request given) {
        this.board = board;
        this.saved = saved;
        inspection = new Inspection(board);
        terms = new Terms(given, saved, inspection);
        footprints =
                given.parts().isEmpty() && !given.allParts() && !saved.parts().isEmpty()
                        ? PartChoice.listed(board, saved.parts())
                        : PartChoice.of(board, given);
        site = new Worksite(board, footprints, terms.request(), Set.of());
        balls = footprints.stream()
                .flatMap(part -> part.balls().stream().map(part::pin))
                .map(Inspection::name)
                .collect(Collectors.toSet());
    }

    public static Findings of(Board board, SavedLayout saved, Request given) {
        return new BoardInspection(board, saved, given).findings();
    }

    private Findings findings() {
        ripUp();
        saved.wires().forEach(this::lay);
        for (Via via : saved.vias()) {
            requireBall("via", via.pin());
            site.add(via);
        }
        CopperCheck copper =
                new CopperCheck(site, footprints, List.copyOf(site.added().keySet()), inspection);
        copper.measure(saved.pairedNets()::contains, saved.left());
        concede();
        return inspection.close(saved, copper.pins(), copper.escaped(), false, Inspection.unproved(saved));
    }

    private void ripUp() {
        Map<SavedLayout.RippedUp, Deque<Item>> routing = new HashMap<>();
        for (Item item : saved.rippedUp().isEmpty() ? List.<Item>of() : board.items()) {
            if (RipUp.isRouting(item)) {
                routing.computeIfAbsent(SavedLayout.RippedUp.of(item), key -> new ArrayDeque<>())
                        .add(item);
            }
        }
        List<Item> gone = new ArrayList<>();
        for (SavedLayout.RippedUp listed : saved.rippedUp()) {
            Item item = routing.getOrDefault(listed, new ArrayDeque<>()).poll();
            if (item == null) {
                inspection.fault(
                        Kind.DESIGN,
                        "the design has no such " + listed.kind() + " of " + listed.net() + " to rip up",
                        listed.points().get(0));
            } else {
                gone.add(item);
            }
        }
        site.remove(gone);
    }

    private void lay(Wire wire) {
        requireBall("wire", wire.pin());
        if (board.layers().stream().anyMatch(layer -> layer.name().equals(wire.layer()))) {
            site.add(wire);
        } else {
            inspection.fault(
                    Kind.DESIGN,
                    "the wire of " + Inspection.name(wire.pin()) + " is on " + wire.layer()
                            + ", which is no copper layer",
                    wire.pin().at());
        }
    }

    private void requireBall(String what, Pin pin) {
        if (!balls.contains(Inspection.name(pin))) {
            inspection.fault(
                    Kind.DESIGN,
                    "a " + what + " is for " + Inspection.name(pin) + ", but the design has no such ball on that net",
                    pin.at());
        }
    }

    private void concede() {
        terms.concedeSettings();
        Rules own = Grades.rulesFor(board, footprints.get(0));
        List<NetClass> classes = site.added().values().stream()
                .map(pin -> own.classOf(pin.net()))
                .distinct()
                .toList();
        terms.concede(Size.TRACK, classes.stream().map(NetClass::track));
        // The flag also replaces the clearance of the nets that the new copper passes.
        terms.concede(
                Size.CLEARANCE,
                board.items().stream().map(item -> own.classOf(item.net()).clearance()));
        terms.concede(Size.VIA, classes.stream().map(NetClass::via));
        terms.concede(Size.DRILL, classes.stream().map(NetClass::drill));
        terms.concede(Size.HOLE_TO_HOLE, Stream.of(own.holeToHole()));
    }
}
