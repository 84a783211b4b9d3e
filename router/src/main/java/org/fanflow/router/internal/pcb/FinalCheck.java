package org.fanflow.router.internal.pcb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pin;
import org.fanflow.router.internal.check.ClearanceCheck;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.check.SizeCheck;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;
import org.fanflow.router.internal.scope.SupplyPad;
import org.fanflow.router.internal.scope.WorkingBoard;

/**
 * Judges the finished copper afresh. The copper of a ball that fails is taken out again, so that a fault of the router's
 * costs that ball and is never written.
 */
final class FinalCheck {
    private FinalCheck() {}

    /** Returns the balls that failed. Only a later part's copper, by cutting a plane, should ever make one. */
    static List<LeftPin> of(WorkingBoard working, List<LeftPin> left) {
        Map<Pin, String> reasons = new LinkedHashMap<>();
        ClearanceCheck clearances = new ClearanceCheck(
                working.items(), working.index(), working.scope().resolver());
        SizeCheck sizes = new SizeCheck(working.scope().sizeRules());
        working.added()
                .forEach((item, pin) -> Stream.concat(
                                clearances.faultsWithEarlier(item).stream(), sizes.faults(item, true).stream())
                        .forEach(fault -> reasons.putIfAbsent(pin, failed(fault.text()))));
        working.withdraw(reasons.keySet());
        Set<Pin> excused = left.stream().map(LeftPin::pin).collect(Collectors.toSet());
        reasons.keySet().removeAll(excused);
        for (BallArray array : working.scope().arrays()) {
            SupplyPad.wanted(array, working.scope()).forEach(supply -> reasons.remove(supply.pin()));
            for (Pin pin : new DoneCheck(working, array).balls(false)) {
                if (!excused.contains(pin)) {
                    reasons.putIfAbsent(pin, whyNotConnected(pin, array, working.scope()));
                }
            }
        }
        return reasons.entrySet().stream()
                .map(fault -> new LeftPin(fault.getKey(), LeftPin.Cause.CROWDED, fault.getValue(), List.of()))
                .toList();
    }

    private static String whyNotConnected(Pin pin, BallArray array, BoardScope scope) {
        if (scope.planesOf(array).hasBody(pin.net())) {
            return "after a refill, the new copper cuts it off from the body of its plane";
        }
        return scope.nets().isInternal(pin.net(), array)
                ? "another ball of its net is left"
                : failed("it is not connected");
    }

    private static String failed(String fault) {
        return "a fault in fanflow: its route failed the final check (" + fault + ")";
    }
}
