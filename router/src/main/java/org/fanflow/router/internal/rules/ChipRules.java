package org.fanflow.router.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.fanflow.designs.internal.chip.ChipBuilder;
import org.fanflow.router.internal.geometry.ItemIndex;
import org.fanflow.router.internal.run.ChipRequest;
import org.fanflow.router.internal.run.ConstraintSet;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;

/** Puts the user's rules over a chip's, and refuses or warns of what does not fit it. */
public final class ChipRules {
    /** A flag above this was meant in micrometres. */
    private static final long COARSEST_FLAG = 5 * Lengths.MM;

    private ChipRules() {}

    public static Rules of(Board board, Chip chip, Request request, ChipRequest chipRequest) {
        if (!request.parts().stream().allMatch(Chip.PART::equals)) {
            throw new DesignException(board.name() + ": a chip has no parts to pick from; pick its lines with --nets");
        }
        if (!request.layers().stream().allMatch(chip.layer()::equals)) {
            throw new DesignException(board.name() + ": a chip's wires all run on its layer " + chip.layer());
        }
        List<String> ports = chip.ports().stream().map(Chip.Port::name).toList();
        for (String pattern : chipRequest.reservedPorts().unmatched(ports)) {
            throw new DesignException(board.name() + ": there is no port " + pattern + " to reserve; "
                    + (ports.isEmpty()
                            ? "the chip has none"
                            : "the ports are " + ports.get(0) + " to " + ports.get(ports.size() - 1)));
        }
        for (RuleFlag size : List.of(RuleFlag.TRACK, RuleFlag.CLEARANCE)) {
            long given = request.sizes().getOrDefault(size, 0L);
            if (given > COARSEST_FLAG) {
                throw new DesignException(board.name() + ": " + size.flag() + " " + Lengths.millimetres(given)
                        + " is far too large for a chip; add a unit for anything but millimetres, as in 40um");
            }
        }
        Rules own = board.rules();
        Long punch = chipRequest.punchClearance();
        return ChipBuilder.rules(
                request.rule(RuleFlag.TRACK, own.standard().track()),
                request.rule(RuleFlag.CLEARANCE, own.standard().clearance()),
                punch == null ? own.holeClearance() : new Rule(punch, "--punch-clearance"),
                own.edgeClearance());
    }

    public static List<Map.Entry<String, Rule>> used(Board board, Rules rules) {
        List<Map.Entry<String, Rule>> used = new ArrayList<>(List.of(
                Map.entry(RuleFlag.TRACK.label(), rules.standard().track()),
                Map.entry(RuleFlag.CLEARANCE.label(), rules.standard().clearance())));
        if (board.items().stream().anyMatch(item -> item.hole() != null)) {
            used.add(Map.entry("punch clearance", rules.holeClearance()));
        }
        if (rules.edgeClearance().nanometres() > 0) {
            used.add(Map.entry("edge clearance", rules.edgeClearance()));
        }
        return used;
    }

    public static List<String> warnings(Board board, Chip chip, Request request, ChipRequest chipRequest) {
        List<String> warnings = new ArrayList<>(board.warnings());
        List<String> nets =
                chip.sources().stream().map(source -> source.copper().net()).toList();
        Stream.concat(Stream.of(request.nets().only(), request.nets().skipped()), chipRequest.matchedLines().stream())
                .flatMap(patterns -> patterns.unmatched(nets).stream())
                .forEach(pattern -> warnings.add("no net matches " + pattern));
        List<String> idle = forBoardsOnly(request);
        if (!idle.isEmpty()) {
            warnings.add("not applied, since this is a chip: " + String.join(", ", idle));
        }
        List<Item> shapes = Stream.concat(
                        chip.sources().stream().map(Pad::copper),
                        chip.ports().stream().map(Chip.Port::land))
                .toList();
        ItemIndex index = new ItemIndex(shapes);
        List<String> touching = shapes.stream()
                .flatMap(one -> index.near(one, 0).stream()
                        .filter(other -> other.id() > one.id()
                                && (one.net().isEmpty() || !one.net().equals(other.net()))
                                && one.shape().gap(other.shape()) <= 0)
                        .map(other -> one.label() + " touches " + other.label()))
                .toList();
        if (!touching.isEmpty()) {
            warnings.add(touching.get(0) + " in the design itself, so they cannot switch apart"
                    + (touching.size() > 1 ? "; " + touching.size() + " pairs touch in all" : ""));
        }
        return warnings;
    }

    /** A warning is enough for these, since one call may route boards and chips alike. */
    private static List<String> forBoardsOnly(Request request) {
        ConstraintSet constraints = request.constraints();
        Map<String, Boolean> given = new LinkedHashMap<>();
        for (RuleFlag size : List.of(RuleFlag.VIA, RuleFlag.DRILL, RuleFlag.HOLE_TO_HOLE)) {
            given.put(size.flag(), request.sizes().containsKey(size));
        }
        given.put("--via-in-pad", request.vias().inPad());
        given.put("--plane-nets", !request.nets().planes().isEmpty());
        given.put("--signal-nets", !request.nets().signals().isEmpty());
        given.put("--class-sizes", request.classSizes());
        given.put(
                "--constraints",
                !constraints.pairs().isEmpty() || !constraints.allLimits().isEmpty());
        return given.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
