package org.fanflow.router.internal.pcb.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.fanflow.router.internal.geometry.Airwire;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Frame;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Destination;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.run.NetPatterns;

/** The orders in which a bus can be asked to leave. */
final class BusOrder {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private BusOrder() {}

    /** The balls of the nets that match, pattern by pattern, and within one with numbers in numeric order. */
    static List<Terminal> given(NetPatterns nets, List<Terminal> terminals) {
        Comparator<Terminal> natural =
                Comparator.comparing(terminal -> NUMBER.matcher(terminal.pin().net())
                        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group()));
        return nets.patterns().stream()
                .flatMap(pattern -> terminals.stream()
                        .filter(terminal ->
                                NetPatterns.matches(pattern, terminal.pin().net()))
                        .sorted(natural))
                .distinct()
                .toList();
    }

    /** 1 if a side's own coordinate runs rightward or downward as the board is drawn, else -1. */
    static int sense(BoxSide side, Frame frame) {
        BoxSide drawn = drawn(side, frame);
        Vec reading = frame.localStep(drawn == BoxSide.LEFT || drawn == BoxSide.RIGHT ? new Vec(0, 1) : new Vec(1, 0));
        return side.along(reading) > 0 ? 1 : -1;
    }

    /** What a part's side is called as the board is drawn. */
    static BoxSide drawn(BoxSide side, Frame frame) {
        return Arrays.stream(BoxSide.values())
                .filter(name -> name.in(frame) == side)
                .findFirst()
                .orElseThrow();
    }

    /**
     * An order for the slots from which straight lines to the destinations do not cross. Swapping two that cross makes
     * the lines shorter, so the swapping ends. The halves of a pair are then put next to each other.
     */
    static List<Terminal> uncrossed(List<Terminal> terminals, List<Vec> slots, BoxSide side, List<DiffPair> pairs) {
        List<Terminal> order = new ArrayList<>(terminals);
        order.sort(Comparator.comparingDouble(terminal -> side.along(terminal.at())));
        for (boolean swapped = true; swapped; ) {
            swapped = false;
            for (int i = 0; i < order.size(); i++) {
                for (int j = 0; j < i; j++) {
                    if (cross(slots.get(i), order.get(i), slots.get(j), order.get(j))) {
                        Collections.swap(order, i, j);
                        swapped = true;
                    }
                }
            }
        }
        for (DiffPair pair : pairs) {
            int positive = order.indexOf(pair.positive());
            int negative = order.indexOf(pair.negative());
            if (positive >= 0 && negative >= 0) {
                order.add(Math.min(positive, negative) + 1, order.remove(Math.max(positive, negative)));
            }
        }
        return order;
    }

    /** Whether the straight lines from two exits to their balls' destinations cross. */
    static boolean cross(Vec exit, Terminal terminal, Vec otherExit, Terminal other) {
        Destination end = terminal.destinationFrom(exit);
        Destination otherEnd = other.destinationFrom(otherExit);
        return end != null
                && otherEnd != null
                && new Airwire(exit, end.at()).crosses(new Airwire(otherExit, otherEnd.at()));
    }
}
