package org.fanflow.router.internal.pcb.problem;

import java.util.List;
import java.util.function.Predicate;
import org.fanflow.router.internal.rules.SizeLadder;

/**
 * How far a part's sizes have stepped down. Each terminal takes the first rung of its own ladder that is within the limit,
 * or else its last.
 *
 * @param minimums whether that may be the design's stated minimum
 */
public record SizeLimit(long signalTrack, long supplyTrack, long via, boolean minimums) {
    public static final SizeLimit NONE = new SizeLimit(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, false);

    public static final SizeLimit SMALLEST_LISTED = new SizeLimit(0, 0, 0, false);
    public static final SizeLimit SMALLEST = new SizeLimit(0, 0, 0, true);

    public long width(List<SizeLadder.WidthRung> ladder, boolean supply) {
        long most = supply ? supplyTrack : signalTrack;
        return first(ladder, rung -> rung.width() <= most, SizeLadder.WidthRung::isMinimum)
                .width();
    }

    public SizeLadder.ViaRung via(List<SizeLadder.ViaRung> ladder, double widest) {
        return first(ladder, rung -> rung.diameter() <= Math.min(via, widest), SizeLadder.ViaRung::isMinimum);
    }

    private <T> T first(List<T> ladder, Predicate<T> within, Predicate<T> isMinimum) {
        List<T> rungs = ladder.stream()
                .filter(rung -> minimums || !isMinimum.test(rung))
                .toList();
        return rungs.stream().filter(within).findFirst().orElse(rungs.get(rungs.size() - 1));
    }
}
