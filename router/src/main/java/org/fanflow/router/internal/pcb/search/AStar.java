package org.fanflow.router.internal.pcb.search;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.network.SearchQueue;
import org.fanflow.router.internal.pcb.problem.OwnHole;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.RouteCosts;
import org.fanflow.router.internal.rules.ViaStack;
import org.fanflow.router.internal.rules.ViaType;
import org.jspecify.annotations.Nullable;

/**
 * A* (Hart, Nilsson and Raphael, 1968) over the nodes of a mesh, with at most one via unless there are vias with a
 * span. A node remembers only the heading of its best arrival, so bend costs are approximate; the cleanup afterwards is
 * exact about them. Nothing is cleared between searches: a node counts as unseen unless it carries the present round's
 * number.
 */
final class AStar {
    /** What it takes to set a search up and to lay its result, counted as expanded nodes. */
    private static final int WORK_PER_SEARCH = 1000;

    /** Extra cost for each unit of length. Beside its own net a track leaves slivers; over a route it rips up more. */
    private static final double OVER_OWN_NET = 2;

    private static final double OVER_ROUTE = 1;

    /** The bits of a node's state. */
    private static final int HEADING_MASK = 15;

    private static final int DRILLED = 16;
    private static final int SETTLED = 32;

    private static final int BY_HOLE = -1;

    private final Mesh mesh;
    private final int points;
    private final double pitch;
    private final double[] bends;
    private final RouteCosts costs;
    private final double plainVia;
    private final CongestionCosts congestion;
    private final float[] cost;
    private final int[] seen;

    /** The node before, or for a seed {@code -1 - index}. */
    private final int[] parent;

    private final long[] arrivalMark;
    private final byte[] state;

    /** For a node that was reached from another layer: by which of that layer's drillings, or {@link #BY_HOLE}. */
    private final byte[] drilledBy;

    private final SearchQueue open = new SearchQueue();
    private final IntArrayList expanded = new IntArrayList();
    private int round;
    private long work;

    AStar(Mesh mesh, int layers, double pitch, RouteCosts costs, CongestionCosts congestion) {
        this.mesh = mesh;
        this.congestion = congestion;
        points = mesh.points();
        this.pitch = pitch;
        bends = new double[] {0, costs.bend(1), costs.bend(2)};
        this.costs = costs;
        plainVia = costs.plainVia();
        int nodes = layers * points;
        cost = new float[nodes];
        seen = new int[nodes];
        parent = new int[nodes];
        arrivalMark = new long[nodes];
        state = new byte[nodes];
        drilledBy = new byte[nodes];
    }

    /** The nodes expanded so far: a measure of time that is the same on every machine. */
    long work() {
        return work;
    }

    /** The cheapest path that costs less than {@code limit}, or null. */
    @Nullable
    MeshPath find(OccupancyMap occupancy, int net, List<Seed> seeds, Goal goal, Mode mode, double limit) {
        round++;
        work += WORK_PER_SEARCH;
        open.clear();
        expanded.clear();
        return new Query(occupancy, net, goal, mode, limit).from(seeds);
    }

    /** The nodes that the last search expanded, with their costs. */
    Int2DoubleMap reached() {
        Int2DoubleMap reached = new Int2DoubleOpenHashMap(expanded.size());
        expanded.forEach(node -> reached.put(node, cost[node]));
        return reached;
    }

    /** Sets the bit of each node that the last search expanded. */
    void markExpanded(BitSet nodes) {
        expanded.forEach((int node) -> nodes.set(node));
    }

    /** Where a search begins. */
    record Seed(int node, int heading, boolean drilled, double cost) {}

    /** How a search treats the routes that are laid. */
    enum Mode {
        /** It keeps clear of them. */
        AVOID,
        /** It runs over them for a penalty. */
        RIP_UP,
        /** It ignores them. */
        IGNORE
    }

    /** The state of one search. */
    private final class Query {
        private final OccupancyMap occupancy;
        private final int net;
        private final Goal goal;
        private final Mode mode;
        private final int sharpest;
        private final double weight;
        private final double plainRate;
        private double best;
        private int last = -1;

        /** The vias at which the best path ends, if it does. */
        private @Nullable ViaStack lastVias;

        Query(OccupancyMap occupancy, int net, Goal goal, Mode mode, double limit) {
            this.occupancy = occupancy;
            this.net = net;
            this.goal = goal;
            this.mode = mode;
            sharpest = goal.sharpestTurn();
            weight = goal.weight();
            plainRate = goal.rate();
            best = limit;
        }

        @Nullable
        MeshPath from(List<Seed> seeds) {
            for (int i = 0; i < seeds.size(); i++) {
                Seed seed = seeds.get(i);
                Vec at = mesh.place(seed.node % points);
                reach(seed.node, at.x(), at.y(), seed.cost, -1 - i, seed.heading | (seed.drilled ? DRILLED : 0), 0);
            }
            while (!open.isEmpty() && (last < 0 || open.leastKey() < best)) {
                int node = open.take();
                if ((state[node] & SETTLED) == 0) {
                    expand(node);
                }
            }
            return last < 0 ? null : path();
        }

        private void expand(int node) {
            work++;
            expanded.add(node);
            state[node] |= SETTLED;
            int layer = node / points;
            int point = node - layer * points;
            int row = point / mesh.columns();
            int column = point - row * mesh.columns();
            double x = mesh.x(column);
            double y = mesh.y(row);
            int heading = state[node] & HEADING_MASK;
            offer(node, cost[node] + goal.finish(node, layer, x, y, heading), null);
            if (!goal.passes(node, x, y)) {
                return;
            }
            OwnHole hole = (state[node] & DRILLED) == 0 ? goal.holeAt(x, y) : null;
            if (hole != null) {
                changeLayer(node, hole.layers(), BY_HOLE, x, y, cost[node] + costs.hole(hole, new Vec(x, y)));
            } else if (((state[node] & DRILLED) == 0 || occupancy.hasSpans()) && cost[node] + plainVia < best) {
                List<OccupancyMap.Drilling> drillings = occupancy.drillingsFrom(layer);
                for (int i = 0; i < drillings.size(); i++) {
                    drill(node, drillings.get(i), i, x, y);
                }
            }
            boolean fresh = heading == Headings.NONE;
            int bearing = goal.bearing(x, y);
            for (int turn = fresh ? 0 : -sharpest; turn <= (fresh ? 7 : sharpest); turn++) {
                int next = (heading + turn) & 7;
                if (Headings.turn(bearing, next) <= 1) {
                    step(node, column, row, next, fresh ? 0 : bends[Math.abs(turn)]);
                }
            }
        }

        private void step(int node, int column, int row, int heading, double bend) {
            int toColumn = column + Headings.dx(heading);
            int toRow = row + Headings.dy(heading);
            if (toColumn < 0 || toRow < 0 || toColumn >= mesh.columns() || toRow >= mesh.rows()) {
                return;
            }
            int next = node + (toRow - row) * mesh.columns() + toColumn - column;
            int step = Mesh.step(node, heading, next);
            if (!occupancy.admits(step, net) || seen[next] == round && (state[next] & SETTLED) != 0) {
                return;
            }
            long mark = mode == Mode.IGNORE ? 0 : occupancy.mark(step);
            boolean taken = mark != 0 && OccupancyMap.foreign(mark, net);
            if (taken && mode == Mode.AVOID) {
                return;
            }
            double x = mesh.x(toColumn);
            double y = mesh.y(toRow);
            boolean nearOwnNet = mark != 0 && !taken || mode != Mode.IGNORE && !occupancy.isBare(step);
            if (nearOwnNet && !goal.mayMeetOwnNet(next / points, x, y)) {
                return;
            }
            double dx = x - mesh.x(column);
            double dy = y - mesh.y(row);
            double rate = plainRate
                    + (taken ? OVER_ROUTE : mark != 0 ? OVER_OWN_NET : 0)
                    + (mode == Mode.RIP_UP ? congestion.atNode(next) : 0);
            double penalty = taken ? pitch * OccupancyMap.penalty(arrivalMark[node], mark) : 0;
            double total = cost[node] + rate * Math.sqrt(dx * dx + dy * dy) + bend + penalty;
            reach(next, x, y, total, node, heading | state[node] & DRILLED, taken ? mark : 0);
        }

        private void drill(int node, OccupancyMap.Drilling drilling, int index, double x, double y) {
            int point = node % points;
            double penalty = 0;
            for (int first : drilling.sites()) {
                long mark = mode == Mode.IGNORE ? 0 : occupancy.mark(first + point);
                boolean taken = mark != 0 && OccupancyMap.foreign(mark, net);
                if (!occupancy.admits(first + point, net) || taken && mode == Mode.AVOID) {
                    return;
                }
                penalty = taken ? Math.max(penalty, OccupancyMap.penalty(0, mark)) : penalty;
            }
            double total = cost[node] + (mode == Mode.RIP_UP ? pitch * (penalty + congestion.atSite(point)) : 0);
            Vec at = new Vec(x, y);
            ViaStack stack = drilling.stack();
            if (total + plainVia >= best || (state[node] & DRILLED) != 0 && !suitsEarlierVias(node, stack, at)) {
                return;
            }
            total += goal.via(stack, at);
            if (total < best) {
                offer(node, total + goal.viaEnd(stack, at), stack);
                changeLayer(node, (int) stack.layers(), index, x, y, total);
            }
        }

        /** The path's own vias are on no occupancy map. */
        private boolean suitsEarlierVias(int node, ViaStack stack, Vec at) {
            for (int later = node; parent[later] >= 0; later = parent[later]) {
                for (Route.PlacedVia earlier : viasInto(later)) {
                    for (ViaType via : stack.vias()) {
                        if (earlier.at().distance(at) < via.leastSpacing(earlier.type())) {
                            return false;
                        }
                    }
                }
            }
            return true;
        }

        /** The vias, if any, between a node and the one before it. */
        private List<Route.PlacedVia> viasInto(int node) {
            if ((state[node] & HEADING_MASK) != Headings.NONE || parent[node] < 0 || drilledBy[node] == BY_HOLE) {
                return List.of();
            }
            ViaStack stack = occupancy
                    .drillingsFrom(parent[node] / points)
                    .get(drilledBy[node])
                    .stack();
            return Route.PlacedVia.of(stack, mesh.place(node % points));
        }

        private void changeLayer(int node, int layers, int drilling, double x, double y, double total) {
            for (int rest = layers & goal.layersAfterVia() & ~(1 << node / points); rest != 0; rest &= rest - 1) {
                int other = Integer.numberOfTrailingZeros(rest) * points + node % points;
                if (reach(other, x, y, total, node, Headings.NONE | DRILLED, 0)) {
                    drilledBy[other] = (byte) drilling;
                }
            }
        }

        /** Returns whether this is the best way to the node so far. */
        private boolean reach(int node, double x, double y, double total, int from, int arrival, long mark) {
            if (seen[node] == round && (total >= cost[node] || (state[node] & SETTLED) != 0)) {
                return false;
            }
            double estimate = goal.estimate(node / points, x, y);
            if (total + estimate >= best) {
                return false;
            }
            seen[node] = round;
            cost[node] = (float) total;
            parent[node] = from;
            state[node] = (byte) arrival;
            arrivalMark[node] = mark;
            open.add(node, total + weight * estimate);
            return true;
        }

        private void offer(int node, double total, @Nullable ViaStack vias) {
            if (total + goal.slack() < best) {
                best = total + goal.slack();
                last = node;
                lastVias = vias;
            }
        }

        private MeshPath path() {
            IntArrayList nodes = new IntArrayList();
            int node = last;
            for (; node >= 0; node = parent[node]) {
                nodes.add(node);
            }
            List<MeshPath.Stretch> runs = new ArrayList<>();
            List<Route.PlacedVia> vias = new ArrayList<>();
            for (int i = nodes.size() - 1; i >= 0; i--) {
                int layer = nodes.getInt(i) / points;
                Vec place = mesh.place(nodes.getInt(i) % points);
                if (runs.isEmpty() || runs.get(runs.size() - 1).layer() != layer) {
                    vias.addAll(viasInto(nodes.getInt(i)));
                    runs.add(new MeshPath.Stretch(layer, new ArrayList<>()));
                }
                runs.get(runs.size() - 1).points().add(place);
            }
            vias.addAll(lastVias == null ? List.of() : Route.PlacedVia.of(lastVias, mesh.place(last % points)));
            return new MeshPath(-1 - node, runs, vias, last, lastVias != null);
        }
    }
}
