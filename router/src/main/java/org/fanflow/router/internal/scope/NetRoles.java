package org.fanflow.router.internal.scope;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Zone;
import org.fanflow.router.internal.run.NetChoice;
import org.fanflow.router.internal.run.Request;

/** Which balls have to be connected at all. */
public final class NetRoles {
    private final NetChoice choice;
    private final Set<String> poured;
    private final Set<String> leaving;
    private final Map<String, List<Item>> padsByNet;

    public NetRoles(Board board, Request request) {
        choice = request.nets();
        poured = board.zones().stream().map(Zone::net).collect(Collectors.toSet());
        leaving = board.parts().stream()
                .flatMap(part -> part.pads().stream())
                .filter(Pad::leaves)
                .map(pad -> pad.copper().net())
                .collect(Collectors.toSet());
        padsByNet = board.items().stream()
                .filter(item -> item.kind() == Item.Kind.PAD && !item.net().isEmpty())
                .collect(Collectors.groupingBy(Item::net));
    }

    /** Whether a ball has to be brought out, or joined to the rest of its net. */
    public boolean wanted(Pad ball) {
        return goesOn(ball) && choice.selects(ball.copper().net());
    }

    /** Whether its net has anything else: a zone, or a pad that it does not overlap. */
    private boolean goesOn(Pad ball) {
        Item pad = ball.copper();
        return !pad.net().isEmpty()
                && (ball.leaves()
                        || isSupply(pad.net())
                        || pads(pad.net()).stream()
                                .anyMatch(other -> (other.hole() == null || pad.hole() != null)
                                        && !BallArray.overlap(pad, other)));
    }

    /** Whether a net has a zone somewhere, or is named as a plane. {@link Planes} says what that means for one part. */
    public boolean isSupply(String net) {
        return poured.contains(net) || choice.planes().matches(net);
    }

    /** Whether all that a net has is pads of this part, which are then done once they are joined to each other. */
    public boolean isInternal(String net, BallArray array) {
        return !isSupply(net) && pads(net).stream().allMatch(array::owns) && !leaving.contains(net);
    }

    /** Refuses patterns that leave out every ball, since a run that does nothing would pass for a success. */
    void requireSelection(String design, List<BallArray> arrays) {
        List<Pad> balls = arrays.stream().flatMap(part -> part.balls().stream()).toList();
        if (balls.stream().anyMatch(this::goesOn) && balls.stream().noneMatch(this::wanted)) {
            throw new DesignException(design + ": --nets and --skip-nets leave no ball"
                    + warnings().stream().map(mistyped -> "; " + mistyped).collect(Collectors.joining()));
        }
    }

    Set<String> nets() {
        return padsByNet.keySet();
    }

    public List<Item> pads(String net) {
        return padsByNet.getOrDefault(net, List.of());
    }

    /** Why a part has no work, if that is the design's doing. */
    public List<String> idle(BallArray array) {
        return array.balls().stream().anyMatch(this::goesOn)
                ? List.of()
                : List.of(array.reference() + ": no ball's net has a zone or another pad, so none is brought out");
    }

    /** A line for each of the user's patterns that no net matches. */
    public List<String> warnings() {
        return choice.lists()
                .flatMap(patterns -> patterns.unmatched(padsByNet.keySet()).stream())
                .map(pattern -> "no net matches " + pattern)
                .toList();
    }
}
