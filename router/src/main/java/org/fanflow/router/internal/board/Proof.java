package org.fanflow.router.internal.board;

import java.util.List;
import org.fanflow.designs.LeftPin;
import org.fanflow.router.internal.scene.Tally;

/** What can be claimed for a board's layout, gathered part by part. */
final class Proof {
    private int flowBalls;
    private int balls;
    private int left;
    private int unexplained;
    private boolean asGoodAsFlow = true;

    void add(Tally exact, Tally result, List<LeftPin> leftPins) {
        flowBalls += exact.balls();
        balls += result.balls();
        left += leftPins.size();
        unexplained += (int) leftPins.stream()
                .filter(pin -> pin.cause() != LeftPin.Cause.ENCLOSED)
                .count();
        asGoodAsFlow &= result.compareTo(exact) <= 0;
    }

    /** Every ball that can be done is, and the layout is no worse by the aims than the certified flow. */
    boolean optimal() {
        return unexplained == 0 && asGoodAsFlow;
    }

    String sentence() {
        if (balls + left == 0) {
            return "No ball needed anything.";
        }
        String count = left == 0
                ? "No ball is left"
                : unexplained == 0
                        ? "The balls left are walled in by the design itself"
                        : "Not proved to be the most balls";
        if (balls > flowBalls) {
            return count + ". The flow, optimal for its lattice, layers and vias, did " + flowBalls
                    + "; a search that moves vias did " + (balls - flowBalls) + " more.";
        }
        return count
                + (asGoodAsFlow
                        ? ". No routing on the flow's lattice, layers and vias is better."
                        : ". It spends more vias or length than the optimal flow, on pairs, exits and the shape of the copper.");
    }
}
