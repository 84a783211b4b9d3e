package org.fanflow.router;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Via;

/**
 * The signal layers that a part needs under each of several rules. Lengths are in nanometres.
 *
 * @param signals how many balls have to get out
 * @param planeBalls how many need a via to a plane
 */
public record Plan(String part, long pitch, int signals, int planeBalls, List<Row> rows) {
    /** For fanflow alone: a later release may add components. */
    public Plan {
        rows = List.copyOf(rows);
    }

    /**
     * One set of rules.
     *
     * @param layers how many a complete fan-out took, the part's own included; empty if none was found on 16
     * @param timedOut whether the time limit ran out first, so that {@code layers} is empty and means nothing
     * @param spans the fewest that it took besides through vias, the nearest to the part first
     */
    public record Row(
            long track,
            long clearance,
            long via,
            long drill,
            OptionalInt layers,
            boolean timedOut,
            List<LayerSpan> spans) {
        /** For fanflow alone: a later release may add components. */
        public Row {
            spans = List.copyOf(spans);
        }

        /** With through vias alone. */
        public Row(long track, long clearance, long via, long drill, OptionalInt layers, boolean timedOut) {
            this(track, clearance, via, drill, layers, timedOut, List.of());
        }
    }

    /**
     * A span of vias. Copper layers are counted from 1 at the part's side, planes included.
     *
     * @param kind a microvia's, or a blind or buried via's
     * @param from the layer that is nearest the part
     * @param to the one that is furthest from it
     */
    public record LayerSpan(Via.Type kind, int from, int to) {}

    /**
     * The rules to try: each track with each via. An empty list leaves the choice to fanflow.
     *
     * @param clearances one for all tracks, or one for each
     * @param drills one for all vias, or one for each
     */
    public record Range(List<Long> tracks, List<Long> clearances, List<Long> vias, List<Long> drills) {
        /** Common sizes around those that suit the part's pitch. */
        public static final Range USUAL = new Range(List.of(), List.of(), List.of(), List.of());

        /** Takes copies of the lists. */
        public Range {
            tracks = List.copyOf(tracks);
            clearances = List.copyOf(clearances);
            vias = List.copyOf(vias);
            drills = List.copyOf(drills);
            if (Stream.of(tracks, clearances, vias, drills)
                    .flatMap(List::stream)
                    .anyMatch(size -> size <= 0)) {
                throw new DesignException("every size in a plan must be more than 0");
            }
        }
    }
}
