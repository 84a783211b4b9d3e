package org.fanflow.router.internal.pcb;

import java.util.List;
import org.fanflow.designs.Cut;
import org.fanflow.designs.LeftPin;
import org.fanflow.router.internal.pcb.problem.RouteMetrics;

/** What can be claimed for a board's layout, gathered part by part. */
final class OptimalityClaim {
    private int flowBalls;
    private int balls;
    private int left;
    private int unexplained;
    private int kept;
    private boolean asGoodAsFlow = true;
    private boolean hasSpans;

    void add(RouteMetrics exact, RouteMetrics result, List<LeftPin> leftPins, List<Cut> cuts, boolean onOneLayer) {
        flowBalls += exact.balls();
        balls += result.balls();
        left += leftPins.size();
        long enclosed = leftPins.stream()
                .filter(pin -> pin.cause() == LeftPin.Cause.ENCLOSED)
                .count();
        // A cut's demand may count enclosed balls too, so the two bounds are not added.
        unexplained += leftPins.size() - (int) Math.max(enclosed, forced(cuts, onOneLayer));
        asGoodAsFlow &= result.compareTo(exact) <= 0;
    }

    /**
     * With vias that have a span, each layer has a flow of its own, and nothing is proved of them together. A flow that goes
     * round dead ends is not the shortest.
     */
    void qualify(boolean spans, boolean shortestFlow) {
        hasSpans |= spans;
        asGoodAsFlow &= shortestFlow;
    }

    /** Takes back balls that failed the final check. */
    void reject(int count) {
        balls -= count;
        left += count;
        unexplained += count;
    }

    /** Counts balls whose old escapes were to be replaced, and could not be. */
    void keep(int count) {
        kept += count;
    }

    /** Counts left balls as done after all. */
    void credit(int count) {
        balls += count;
        left -= count;
        unexplained = Math.min(unexplained, left);
    }

    /** How many balls the cuts prove must stay. Where there are vias to move, a cut proves nothing of other vias. */
    private static int forced(List<Cut> cuts, boolean onOneLayer) {
        return onOneLayer
                ? cuts.stream().mapToInt(cut -> cut.demand() - cut.capacity()).sum()
                : 0;
    }

    /** Every ball that can be done is, the certified flow did them all, and the layout is no worse by the aims. */
    boolean optimal() {
        return unexplained == 0 && kept == 0 && balls == flowBalls && asGoodAsFlow && !hasSpans;
    }

    String sentence() {
        if (kept == 0) {
            return ofNewCopper();
        }
        String old = "The old escapes of " + kept + (kept == 1 ? " ball" : " balls")
                + " could not be redone, and stay as they were.";
        return balls + left == 0 ? old : ofNewCopper() + " " + old;
    }

    private String ofNewCopper() {
        if (balls + left == 0) {
            return "No ball needed anything.";
        }
        String count = left == 0
                ? "No ball is left"
                : unexplained == 0 ? "No more balls can come out under these rules" : "Not proved to be the most balls";
        if (hasSpans) {
            return count + ". It takes vias with a span, and nothing is proved of their number or of the length.";
        }
        if (balls > flowBalls) {
            return count + ". The flow, optimal for its lattice, layers and vias, did " + flowBalls
                    + "; a search that moves vias did " + (balls - flowBalls) + " more.";
        }
        return count
                + (asGoodAsFlow
                        ? ". No routing on the flow's lattice, layers and vias is better."
                        : ". It has more layers, vias or length than the optimal flow, as pairs and better exits may call for.");
    }
}
