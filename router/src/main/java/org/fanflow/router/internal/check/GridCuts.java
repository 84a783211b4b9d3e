package org.fanflow.router.internal.check;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fanflow.designs.Cut;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pin;
import org.fanflow.designs.internal.layout.SavedLayout;
import org.fanflow.router.Findings.Kind;

/** Verifies why a grid's layout says that pins are left: that walls enclose them, or that its cuts are closed and full. */
final class GridCuts {
    private final Raster raster;
    private final SavedLayout saved;
    private final Inspection inspection;

    GridCuts(Raster raster, SavedLayout saved, Inspection inspection) {
        this.raster = raster;
        this.saved = saved;
        this.inspection = inspection;
    }

    void check() {
        requireShutIn(left(LeftPin.Cause.ENCLOSED), new BitSet(), " is called enclosed, but has a way out");
        List<Pin> behind = left(LeftPin.Cause.CUT);
        requireShutIn(behind, gates(), " is said to lie behind a cut, but has a way out that passes no gate");
        long excess = saved.cuts().stream()
                .mapToLong(cut -> cut.demand() - cut.capacity())
                .sum();
        if (excess != behind.size()) {
            inspection.falseClaim("the cuts' demands exceed their capacities by " + excess + ", but " + behind.size()
                    + " pins are left for them");
        }
    }

    private List<Pin> left(LeftPin.Cause cause) {
        return saved.left().stream()
                .filter(left -> left.cause() == cause)
                .map(LeftPin::pin)
                .toList();
    }

    /** The cuts are full if each gate takes a wire of its own, whose pin has no way round the gates. */
    private BitSet gates() {
        BitSet gates = new BitSet();
        Set<Integer> pins = new LinkedHashSet<>();
        for (Cut.Gate gate :
                saved.cuts().stream().flatMap(cut -> cut.gates().stream()).toList()) {
            int point = raster.has(gate.from()) ? raster.point(gate.from()) : Raster.NONE;
            boolean used = point != Raster.NONE && raster.isFree(point) && raster.before(point) != Raster.NONE;
            if (used && gate.capacity() == 1 && gate.from().equals(gate.to()) && pins.add(raster.pinOf(point))) {
                gates.set(point);
            } else {
                inspection.fault(Kind.CLAIM, "a cut's gate is not one point with a wire of its own", gate.from());
            }
        }
        BitSet outside = pins.isEmpty() ? gates : outside(gates);
        pins.stream()
                .filter(pin -> hasWayOut(pin, outside))
                .forEach(pin -> inspection.fault(
                        Kind.CLAIM, "a cut counts a pin that has a way round its gates", raster.place(pin)));
        return gates;
    }

    private void requireShutIn(List<Pin> pins, BitSet gates, String otherwise) {
        if (!pins.isEmpty()) {
            BitSet outside = outside(gates);
            pins.stream()
                    .filter(pin -> hasWayOut(raster.point(pin.at()), outside))
                    .forEach(pin -> inspection.fault(Kind.CLAIM, pin.name() + otherwise, pin.at()));
        }
    }

    private boolean hasWayOut(int pin, BitSet outside) {
        return raster.onRing(pin)
                || IntStream.range(0, 4)
                        .map(side -> raster.freeNeighbour(pin, side))
                        .anyMatch(next -> next != Raster.NONE && outside.get(next));
    }

    /** The free points from which the ring can be reached without passing a gate. */
    private BitSet outside(BitSet gates) {
        BitSet outside = new BitSet(raster.size());
        IntArrayFIFOQueue open = new IntArrayFIFOQueue();
        IntConsumer enter = point -> {
            if (point != Raster.NONE && !gates.get(point) && !outside.get(point)) {
                outside.set(point);
                open.enqueue(point);
            }
        };
        IntStream.range(0, raster.size())
                .filter(raster::onRing)
                .filter(raster::isFree)
                .forEach(enter);
        while (!open.isEmpty()) {
            int point = open.dequeueInt();
            for (int side = 0; side < 4; side++) {
                enter.accept(raster.freeNeighbour(point, side));
            }
        }
        return outside;
    }
}
