package org.fanflow.router.internal.pcb.onward;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.OnwardCosts;
import org.fanflow.router.internal.pcb.problem.Terminal;

/**
 * The signals that lead to one part, which are easiest to route on if they leave together. The largest bundle picks its side
 * and layer first, and each later one takes the cheapest that still has room. This is bus layer assignment (Kong, Yan and Wong,
 * 2009), done greedily; it only sets a preference, since a ball may have a far better exit elsewhere.
 */
final class Bundles {
    private static final int FEWEST_MEMBERS = 3;

    /** In lanes: the length of boundary that an exit is taken to need, with the balls and vias between the tracks. */
    private static final double ROOM_PER_EXIT = 2;

    private final Fanout fanout;
    private final OnwardCosts onward;
    private final Map<ExitRegion, Integer> taken = new HashMap<>();

    private Bundles(Fanout fanout) {
        this.fanout = fanout;
        onward = fanout.lookOnward();
    }

    /** Gives each bundle its place on some layers, and returns them, the largest first. */
    static List<List<Terminal>> assign(Fanout fanout, List<Terminal> signals, int layers) {
        List<List<Terminal>> bundles = signals.stream()
                .filter(terminal -> !terminal.destinations().isEmpty())
                .collect(Collectors.groupingBy(
                        terminal -> terminal.destinations().get(0).part(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(members -> members.size() >= FEWEST_MEMBERS)
                .sorted(Comparator.comparingInt(members -> -members.size()))
                .toList();
        Bundles places = new Bundles(fanout);
        bundles.forEach(members -> places.place(members, layers));
        return bundles;
    }

    private void place(List<Terminal> members, int layers) {
        ExitRegion best = null;
        double least = Double.POSITIVE_INFINITY;
        for (BoxSide side : BoxSide.values()) {
            for (int rest = layers; rest != 0; rest &= rest - 1) {
                ExitRegion place = ExitRegion.on(Integer.lowestOneBit(rest), EnumSet.of(side));
                double cost = cost(members, side, Integer.numberOfTrailingZeros(rest), taken.getOrDefault(place, 0));
                best = cost < least ? place : best;
                least = Math.min(least, cost);
            }
        }
        if (best != null) {
            taken.merge(best, members.size(), Integer::sum);
            for (Terminal member : members) {
                onward.prefer(member, best);
            }
        }
    }

    /** A member that has a via now, or for which the side has no room, is taken to need one on the surface too. */
    private double cost(List<Terminal> members, BoxSide side, int layer, int others) {
        Box boundary = fanout.boundary();
        double room = side.along(new Vec(boundary.width(), boundary.height()))
                / (ROOM_PER_EXIT * fanout.problem().sizes().lane());
        double cost = 2 * fanout.costs().plainVia() * Math.max(0, others + members.size() - room);
        for (Terminal member : members) {
            Vec exit = side.place(boundary, side.along(member.at()));
            boolean inner = fanout.laidRouteOf(member).lastLayer() != FanoutProblem.SURFACE;
            int vias = layer != FanoutProblem.SURFACE ? 1 : inner ? 2 : 0;
            cost += exit.distance(member.at())
                    + vias * fanout.costs().plainVia()
                    + onward.toDestination(member, layer, exit);
        }
        return cost;
    }
}
