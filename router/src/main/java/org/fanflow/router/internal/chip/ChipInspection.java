package org.fanflow.router.internal.chip;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.layout.SavedLayout;
import org.fanflow.router.Findings;
import org.fanflow.router.Findings.Kind;
import org.fanflow.router.internal.NetPatterns;
import org.fanflow.router.internal.Request;
import org.fanflow.router.internal.Size;
import org.fanflow.router.internal.check.Inspection;
import org.fanflow.router.internal.check.Terms;

/** Judges a layout file of a chip: that what it names is in the design, and then its wires with {@link ChipCheck}. */
public final class ChipInspection {
    private static final String PUNCH_CLEARANCE = "--punch-clearance";

    private final Board board;
    private final Chip chip;
    private final SavedLayout saved;
    private final Inspection inspection;
    private final Rules rules;
    private final Site site;
    private final Map<String, Pin> sources = new HashMap<>();
    private final Map<String, Chip.Port> ports = new HashMap<>();
    private final Map<Pin, Wire> wires = new LinkedHashMap<>();
    private final NetPatterns reserved;

    private ChipInspection(Board board, Chip chip, SavedLayout saved, Request given, ChipRequest wishes) {
        this.board = board;
        this.chip = chip;
        this.saved = saved;
        inspection = new Inspection(board);
        reserved = wishes.reservedPorts();
        Terms terms = new Terms(given, saved, inspection);
        terms.concedeSettings();
        terms.concede(Size.TRACK, Stream.of(board.rules().standard().track()));
        terms.concede(Size.CLEARANCE, Stream.of(board.rules().standard().clearance()));
        Long punch = wishes.punchClearance() == null ? saved.flags().get(PUNCH_CLEARANCE) : null;
        if (punch != null) {
            terms.concede(PUNCH_CLEARANCE, Stream.of(board.rules().holeClearance()));
        }
        rules = ChipRules.of(board, chip, terms.request(), punch == null ? wishes : wishes.withPunchClearance(punch));
        site = new Site(board, chip, rules, terms.request(), wishes);
        for (Pad source : chip.sources()) {
            Pin pin = new Pin(Chip.PART, source.name(), source.copper().net(), source.centre());
            sources.put(Inspection.name(pin), pin);
        }
        chip.ports().forEach(port -> ports.put(port.name(), port));
    }

    public static Findings of(Board board, Chip chip, SavedLayout saved, Request given, ChipRequest wishes) {
        return new ChipInspection(board, chip, saved, given, wishes).findings();
    }

    private Findings findings() {
        saved.wires().forEach(this::admit);
        saved.vias().forEach(via -> inspection.fault(Kind.DESIGN, "a chip has no vias", via.centre()));
        ChipCheck check = new ChipCheck(board, chip, rules, inspection::add);
        Set<Pin> done =
                check.connections(List.copyOf(wires.values()), site.area().getBoundary());
        check.clearances(List.copyOf(wires.values()), inspection::isFull);
        List<Pin> wanted = site.lines().stream()
                .flatMap(line -> line.sources().stream())
                .map(Terminal::pin)
                .toList();
        inspection.account(wanted, done, saved.left());
        int escaped = (int) wanted.stream().filter(done::contains).count();
        return inspection.close(saved, wanted.size(), escaped, false, Inspection.unproved(saved));
    }

    private void admit(Wire wire) {
        Pin source = sources.get(Inspection.name(wire.pin()));
        String name = "the wire of " + Inspection.name(wire.pin());
        Point start = wire.points().get(0);
        if (source == null) {
            inspection.fault(Kind.DESIGN, name + " is for no source of the design", start);
        } else if (!wire.layer().equals(chip.layer())) {
            inspection.fault(Kind.DESIGN, name + " is on " + wire.layer() + ", not on " + chip.layer(), start);
        } else if (!wire.port().isEmpty() && !isUsable(wire.port())) {
            inspection.fault(
                    Kind.DESIGN, name + " ends in " + wire.port() + ", which is no port that may be used", start);
        } else if (wires.putIfAbsent(source, new Wire(source, wire.layer(), wire.width(), wire.points(), wire.port()))
                != null) {
            inspection.fault(Kind.CONNECTION, name + " is its second", start);
        }
        inspection.requireSize(
                "the width of " + name, wire.width(), rules.standard().track(), start);
    }

    private boolean isUsable(String name) {
        Chip.Port port = ports.get(name);
        return port != null && !port.reserved() && !reserved.matches(name);
    }
}
