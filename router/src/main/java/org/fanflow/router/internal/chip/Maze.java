package org.fanflow.router.internal.chip;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fanflow.router.internal.Frontier;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest trail from a tree to a goal by A*. A state is a point and the axis along which it was reached. */
final class Maze {
    /** In pitches. */
    private static final double BEND = 2;

    /** A step beside a line's own shapes counts this many times, so that wires do not hug them. */
    private static final double OWN_GROUND = 4;

    private final ChipLattice lattice;
    private final Tolls tolls;
    private final Allowance allowance;
    private final double bend;
    private final double[] cost;
    private final int[] before;

    /** Twice the number of the search that last reached each state, and one more once it is settled. */
    private final int[] stamps;

    private int stamp;

    Maze(ChipLattice lattice, Tolls tolls, Allowance allowance) {
        this.allowance = allowance;
        this.lattice = lattice;
        this.tolls = tolls;
        bend = BEND * lattice.pitch();
        cost = new double[2 * lattice.mesh().points()];
        before = new int[cost.length];
        stamps = new int[cost.length];
    }

    Optional<Trail> toSource(Tree tree, Terminal source) {
        Box box = source.box().grown(2 * lattice.pitch());
        return new Search(tree, source, lattice.contacts(source), point -> {
                    Vec place = lattice.mesh().place(point);
                    Vec gap = box.nearest(place).minus(place);
                    return Math.abs(gap.x()) + Math.abs(gap.y());
                })
                .run();
    }

    Optional<Trail> toExit(Tree tree) {
        return new Search(tree, null, lattice.exits(), lattice::toExit).run();
    }

    private final class Search {
        private final int line;
        private final IntToDoubleFunction estimate;
        private final Frontier frontier = new Frontier();
        private final Int2ObjectMap<Contact> starts = new Int2ObjectOpenHashMap<>();
        private final Int2ObjectMap<List<Contact>> goals = new Int2ObjectOpenHashMap<>();

        /** The tree's own points: to step on one would close a loop. */
        private final IntSet drawn = new IntOpenHashSet();

        Search(Tree tree, @Nullable Terminal newcomer, List<Contact> ends, IntToDoubleFunction estimate) {
            this.line = tree.line().index();
            this.estimate = estimate;
            stamp += 2;
            ends.forEach(end -> goals.computeIfAbsent(end.point(), point -> new ArrayList<>())
                    .add(end));
            for (int point : tree.points()) {
                double first = tree.forkCost(point, lattice, newcomer);
                offer(2 * point, -1, first);
                offer(2 * point + 1, -1, first);
                drawn.add(point);
            }
            for (Contact tap : tree.taps(lattice)) {
                int state = state(tap);
                if (offer(state, -1, price(tap) + lattice.pitch() * tolls.at(tap.point()))) {
                    starts.put(state, tap);
                }
            }
        }

        Optional<Trail> run() {
            double least = Double.POSITIVE_INFINITY;
            Optional<Trail> best = Optional.empty();
            while (frontier.leastKey() < least) {
                int state = frontier.take();
                if (stamps[state] == stamp) {
                    stamps[state]++;
                    for (Contact goal : goals.getOrDefault(state / 2, List.of())) {
                        double total = cost[state]
                                + price(goal)
                                + (state == state(goal) ? 0 : bend)
                                + lattice.pitch() * tolls.atEnd(goal.terminal());
                        if (total < least) {
                            least = total;
                            best = Optional.of(trail(state, goal));
                        }
                    }
                    expand(state);
                }
            }
            return best;
        }

        private void expand(int state) {
            int point = state / 2;
            for (int heading = 0; heading <= Territory.BRIDGE; heading += 2) {
                int next = lattice.territory().next(point, heading, line);
                if (next >= 0) {
                    int axis = heading / 2 % 2;
                    double ground = lattice.territory().owner(next) == line ? OWN_GROUND : 1;
                    double step = lattice.length(point, next) * ground + lattice.pitch() * tolls.at(next);
                    offer(2 * next + axis, state, cost[state] + step + (axis == state % 2 ? 0 : bend));
                }
            }
        }

        private boolean offer(int state, int from, double total) {
            boolean better = stamps[state] < stamp || stamps[state] == stamp && total < cost[state];
            if (!better || Double.isInfinite(total) || drawn.contains(state / 2)) {
                return false;
            }
            allowance.spend();
            stamps[state] = stamp;
            cost[state] = total;
            before[state] = from;
            frontier.add(state, total + estimate.applyAsDouble(state / 2));
            return true;
        }

        /** A contact that is aimed at its terminal's centre is the better one. */
        private double price(Contact contact) {
            return contact.length() + contact.terminal().offCentre(contact.lead());
        }

        private int state(Contact contact) {
            Vec step = Polylines.last(contact.lead()).minus(contact.lead().get(0));
            return 2 * contact.point() + (Math.abs(step.y()) > Math.abs(step.x()) ? 1 : 0);
        }

        private Trail trail(int last, Contact goal) {
            IntList points = IntArrayList.of(last / 2);
            int state = last;
            while (before[state] >= 0) {
                state = before[state];
                points.add(state / 2);
            }
            Collections.reverse(points);
            return new Trail(starts.get(state), points, goal);
        }
    }
}
