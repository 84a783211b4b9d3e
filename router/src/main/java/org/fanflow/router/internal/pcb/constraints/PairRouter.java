package org.fanflow.router.internal.pcb.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pair;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.search.MazeRouter;
import org.fanflow.router.internal.pcb.search.RipUpReroute;
import org.fanflow.router.internal.run.TimeLimit;

/** Couples pairs one at a time, and keeps the reason for each that stays split. */
final class PairRouter {
    private final MazeRouter maze;
    private final Fanout fanout;
    private final Map<DiffPair, String> splitReasons = new LinkedHashMap<>();

    PairRouter(MazeRouter maze) {
        this.maze = maze;
        fanout = maze.fanout();
    }

    /** Pairs near the rim have the fewest ways to go, so they come first. */
    void route(List<DiffPair> pairs) {
        Box boundary = fanout.boundary();
        RerouteBudget tries = new RerouteBudget(maze);
        pairs.stream()
                .sorted(Comparator.comparingDouble(
                        pair -> boundary.depth(pair.positive().at())
                                + boundary.depth(pair.negative().at())))
                .forEachOrdered(pair -> splitReasons.put(pair, couple(pair, tries)));
    }

    /** Returns why the pair stays split, or nothing. */
    private String couple(DiffPair pair, RerouteBudget tries) {
        if (routes(pair).size() < 2) {
            return maze.deadline().struck() ? TimeLimit.UNMET : "one half could not be brought out";
        }
        if (routes(pair).stream().anyMatch(half -> half.target() != Target.BOUNDARY)) {
            return "one half ends at a pad under the part";
        }
        List<Route> before = fanout.routes();
        fanout.constraints().couple(pair, true);
        boolean rearranged = tries.rearrange(List.of(pair.positive(), pair.negative()));
        if (rearranged && vias(routes(pair).get(0)) == vias(routes(pair).get(1))) {
            return "";
        }
        boolean late = !rearranged && maze.deadline().passed();
        boolean hasRoom = !rearranged && !late && new RipUpReroute(maze).hasRoomFor(pair);
        fanout.constraints().couple(pair, false);
        fanout.restore(before);
        if (late) {
            return TimeLimit.UNMET;
        }
        if (rearranged) {
            return "a via that the design has would leave the halves with unequally many";
        }
        return hasRoom
                ? "every coupled way that was tried cost another ball its way out, or broke an earlier constraint"
                : noRoom(pair);
    }

    void mendBreakOuts() {
        coupled().forEach(new BreakOuts(fanout, maze.deadline())::mend);
    }

    void matchLengths() {
        coupled().forEach(new PairSkew(fanout, new BreakOuts(fanout, maze.deadline()))::match);
    }

    private Stream<DiffPair> coupled() {
        return splitReasons.entrySet().stream()
                .filter(pair -> pair.getValue().isEmpty())
                .map(Map.Entry::getKey);
    }

    private String noRoom(DiffPair pair) {
        boolean confined = Stream.of(pair.positive(), pair.negative())
                .anyMatch(half -> !fanout.constraints().exitOf(half).equals(ExitRegion.ANYWHERE));
        return "no way was found for two " + Lengths.millimetres(pair.track(0)) + " mm tracks "
                + Lengths.millimetres(pair.gaps().get(0)) + " mm apart that both balls can reach"
                + (confined ? ", where its bus or its confinement lets it leave" : "");
    }

    private static long vias(Route half) {
        return half.vias().size()
                + half.terminal().starts().stream()
                        .filter(Terminal.Start::drilled)
                        .map(Terminal.Start::at)
                        .distinct()
                        .count();
    }

    private List<Route> routes(DiffPair pair) {
        return Stream.of(pair.positive(), pair.negative())
                .flatMap(half -> Stream.ofNullable(fanout.routeOf(half)))
                .toList();
    }

    /** As the routes are now, by the positive net's name. */
    List<Pair> report() {
        List<Pair> pairs = new ArrayList<>();
        splitReasons.forEach((pair, reason) -> {
            List<Route> halves = routes(pair);
            double skew = halves.size() == 2
                    ? Math.abs(halves.get(0).length() - halves.get(1).length())
                    : 0;
            double uncoupled =
                    halves.stream().mapToDouble(Route::uncoupledLength).max().orElse(0);
            pairs.add(new Pair(
                    pair.positive().pin(),
                    pair.negative().pin(),
                    reason.isEmpty(),
                    Math.round(skew),
                    Math.round(uncoupled),
                    reason));
        });
        pairs.sort(Comparator.comparing(pair -> pair.positive().net()));
        return pairs;
    }
}
