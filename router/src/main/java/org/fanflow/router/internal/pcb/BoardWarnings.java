package org.fanflow.router.internal.pcb;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pair;
import org.fanflow.router.internal.check.DoneCheck;
import org.fanflow.router.internal.run.ConstraintSet;
import org.fanflow.router.internal.run.NetPatterns;
import org.fanflow.router.internal.run.Warnings;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.WorkingBoard;

/** Warnings about what the user may expect of a run, and it does not do. */
public final class BoardWarnings {

    private BoardWarnings() {}

    /** What a part has that is not routed, or not as asked. Comes before any of its copper is added. */
    static List<String> of(WorkingBoard working, BallArray array) {
        DoneCheck doneCheck = new DoneCheck(working, array);
        return Stream.of(
                        pads(working, array, doneCheck),
                        working.scope().nets().idle(array),
                        stackedBalls(working, array),
                        lockedEscapes(working, array, doneCheck),
                        constraintsOnFinished(working, array, doneCheck))
                .flatMap(List::stream)
                .toList();
    }

    /** Pads that need a connection, but are too large, too oddly named or on the wrong side to be balls, and touch none. */
    private static List<String> pads(WorkingBoard working, BallArray array, DoneCheck doneCheck) {
        Set<Integer> balls =
                array.balls().stream().map(ball -> ball.copper().id()).collect(Collectors.toSet());
        List<String> pads = array.part().pads().stream()
                .filter(pad -> !balls.contains(pad.copper().id())
                        && pad.copper().hole() == null
                        && working.scope().nets().wanted(pad))
                .filter(pad -> !doneCheck.isDone(pad))
                .filter(pad -> doneCheck.copperOf(pad).stream().noneMatch(joined -> balls.contains(joined.id())))
                .map(pad -> array.nameOf(pad) + " [" + pad.copper().net() + "]")
                .distinct()
                .toList();
        return Warnings.naming(
                array.reference() + ": pads that are no balls, by their size, name or side, are not routed: ", pads);
    }

    /** The balls that no track can leave cleanly, since they lie on a pad of another net. */
    private static List<String> stackedBalls(WorkingBoard working, BallArray array) {
        List<String> stacked = array.balls().stream()
                .filter(working.scope().nets()::wanted)
                .filter(ball -> working.index().near(ball.copper(), 0).stream()
                        .anyMatch(other -> other.kind() == Item.Kind.PAD
                                && other.layers().contains(array.layer())
                                && !other.net().equals(ball.copper().net())
                                && other.shape().gap(ball.copper().shape()) <= 0))
                .map(array::nameOf)
                .toList();
        return Warnings.naming(array.reference() + ": balls that overlap a pad of another net: ", stacked);
    }

    /** The balls whose finished escapes were to be ripped up, but are locked. */
    private static List<String> lockedEscapes(WorkingBoard working, BallArray array, DoneCheck doneCheck) {
        if (!working.scope().request().ripUp()) {
            return List.of();
        }
        List<String> locked = array.balls().stream()
                .filter(ball -> working.scope().nets().wanted(ball) && doneCheck.isDone(ball))
                .filter(ball -> doneCheck.copperOf(ball).stream()
                        .anyMatch(item -> WorkingBoard.isRouting(item)
                                && item.locked()
                                && item.shape().gap(ball.copper().shape()) < 0))
                .map(array::nameOf)
                .toList();
        return Warnings.naming(array.reference() + ": locked escapes are not ripped up: ", locked);
    }

    /** The named pairs, bus members and confined nets that the run had no say in.  */
    private static List<String> constraintsOnFinished(WorkingBoard working, BallArray array, DoneCheck doneCheck) {
        List<String> warnings = new ArrayList<>();
        for (ConstraintSet.Limit limit : working.scope().constraints().allLimits()) {
            List<String> finished = array.balls().stream()
                    .filter(ball -> working.scope().nets().wanted(ball)
                            && !working.scope()
                                    .planesOf(array)
                                    .isPlane(ball.copper().net()))
                    .filter(ball -> limit.nets().matches(ball.copper().net()) && doneCheck.isDone(ball))
                    .map(array::nameOf)
                    .toList();
            warnings.addAll(Warnings.naming(
                    limit.origin() + ": not applied to the finished escapes of " + array.reference()
                            + ", which --rip-up would redo: ",
                    finished));
        }
        return warnings;
    }

    /** The named pairs and buses that no part took. */
    static List<String> unappliedConstraints(ConstraintSet constraints, List<Pair> pairs, List<Bus> buses) {
        return Stream.concat(
                        constraints.pairs().stream()
                                .filter(named -> pairs.stream()
                                        .noneMatch(pair -> NetPatterns.matches(
                                                        named.positive(),
                                                        pair.positive().net())
                                                && NetPatterns.matches(
                                                        named.negative(),
                                                        pair.negative().net())))
                                .map(
                                        named -> named.origin()
                                                + ": not coupled: each half must be a signal with exactly one unfinished ball on the part, and in no other pair"),
                        constraints.groups().stream()
                                .filter(group -> buses.stream()
                                        .noneMatch(bus -> bus.name().equals(group.name())))
                                .map(group ->
                                        group.limit().origin() + ": no net of bus " + group.name() + " got a new exit"))
                .toList();
    }
}
