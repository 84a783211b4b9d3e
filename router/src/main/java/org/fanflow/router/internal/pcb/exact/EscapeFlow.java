package org.fanflow.router.internal.pcb.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.network.FlowSolver;
import org.fanflow.router.internal.network.WireNetwork;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * The lattices of several layers as one {@link WireNetwork}, with the points of one layer after another as its places. A
 * terminal enters the surface at its centre, or any other layer at its via for a cost that outweighs all length. The
 * maximum flow of least cost therefore has the most terminals, then the fewest vias, then the least length.
 */
final class EscapeFlow {
    /** Costs are whole numbers. Quarter lanes tell uneven steps apart, and still keep the solver's phases few. */
    private static final int UNITS_PER_LANE = 4;

    /** In pitches: the detour that it is worth not to leave where no track can go on. */
    private static final int DEAD_END = 10;

    private final FanoutProblem problem;
    private final List<Lattice> lattices;
    private final BiPredicate<Integer, Vec> isDeadEnd;
    private final double unit;
    private final int placesPerLayer;
    private final WireNetwork network;
    private final Map<Integer, Route> dogBones;
    private final Map<Integer, Terminal> sources = new LinkedHashMap<>();

    /** {@code dogBones} holds those of the terminals that have one, and {@code isDeadEnd} judges an exit on a layer. */
    EscapeFlow(
            FanoutProblem problem,
            List<Lattice> lattices,
            List<Terminal> terminals,
            Map<Integer, Route> dogBones,
            BiPredicate<Integer, Vec> isDeadEnd) {
        this.isDeadEnd = isDeadEnd;
        this.problem = problem;
        this.lattices = lattices;
        this.dogBones = dogBones;
        unit = Math.max(problem.sizes().lane(), problem.pitch() / Lattice.MOST_LANES_PER_PITCH) / UNITS_PER_LANE;
        placesPerLayer = lattices.stream()
                .mapToInt(lattice -> lattice.mesh().points())
                .max()
                .orElseThrow();
        network = new WireNetwork(
                lattices.size() * placesPerLayer,
                place -> lattices.get(place / placesPerLayer).layers().size(),
                lattices.stream()
                        .mapToInt(lattice -> lattice.layers().size())
                        .max()
                        .orElseThrow());
        Box boundary = problem.boundary();
        long via = Math.round(terminals.size() * 2 * (boundary.width() + boundary.height()) / unit);
        terminals.forEach(terminal -> addSource(terminal, via));
    }

    private void addSource(Terminal terminal, long viaCost) {
        int source = network.addSource();
        sources.put(source, terminal);
        Route dogBone = dogBones.get(terminal.id());
        for (int index = 0; index < lattices.size(); index++) {
            int layer = lattices.get(index).layers().get(0);
            Vec start = layer == FanoutProblem.SURFACE ? terminal.at() : dogBone == null ? null : dogBone.tip();
            int point = start == null ? -1 : lattices.get(index).mesh().pointAt(start);
            if (point >= 0 && (terminal.layers() >>> layer & 1) != 0) {
                network.addArc(source, addOwnCopper(terminal, index, point), entryCost(dogBone, layer, viaCost));
            }
        }
    }

    /** A hole that is there already costs only the track to it. */
    private long entryCost(@Nullable Route dogBone, int layer, long viaCost) {
        if (dogBone == null || layer == FanoutProblem.SURFACE) {
            return 0;
        }
        return dogBone.vias().isEmpty() ? 1 + Math.round(dogBone.length() / unit) : viaCost;
    }

    /** Gives a terminal nodes of its own for the points that only its copper blocks, and returns the first. */
    private int addOwnCopper(Terminal terminal, int index, int start) {
        Lattice lattice = lattices.get(index);
        int first = index * placesPerLayer;
        IntArrayList points = IntArrayList.of(start);
        IntArrayList nodes = IntArrayList.of(network.addNode(first + start));
        for (int i = 0; i < points.size(); i++) {
            int point = points.getInt(i);
            for (int heading = 0; heading < Headings.COUNT; heading += 2) {
                int next = lattice.mesh().neighbour(point, heading);
                if (next < 0 || lattice.owner(point, heading, next) != terminal.id() || points.contains(next)) {
                    continue;
                }
                boolean open = isOpen(lattice, next);
                int head = open ? network.entry(first + next) : network.addNode(first + next);
                network.addArc(nodes.getInt(i), head, cost(first + point, first + next));
                if (!open) {
                    points.add(next);
                    nodes.add(head);
                }
            }
        }
        return nodes.getInt(0);
    }

    /** Whether other wires may use a point too. */
    private static boolean isOpen(Lattice lattice, int point) {
        return lattice.onBoundary(point)
                || IntStream.of(0, 2, 4, 6).anyMatch(heading -> lattice.freeStep(point, heading) >= 0);
    }

    private void addSteps(int from, int place) {
        Lattice lattice = lattices.get(place / placesPerLayer);
        int point = place % placesPerLayer;
        if (lattice.onBoundary(point)) {
            boolean dead = isDeadEnd.test(lattice.layers().get(0), at(place));
            network.addArc(from, WireNetwork.SINK, dead ? Math.round(DEAD_END * problem.pitch() / unit) : 0);
            return;
        }
        for (int heading = 0; heading < Headings.COUNT; heading += 2) {
            int next = lattice.freeStep(point, heading);
            if (next >= 0) {
                network.addArc(from, network.entry(place - point + next), cost(place, place - point + next));
            }
        }
    }

    private long cost(int place, int next) {
        return Math.max(1, Math.round(at(place).distance(at(next)) / unit));
    }

    /** The routes of the terminals that get out. */
    List<Route> solve(FlowSolver solver) {
        WireNetwork.Wiring wiring = network.solve(
                this::addSteps, place -> Math.round(problem.boundary().depth(at(place)) / unit), solver);
        List<Route> routes = new ArrayList<>();
        sources.forEach(
                (source, terminal) -> wiring.wireOf(source).ifPresent(wire -> routes.add(route(terminal, wire))));
        return routes;
    }

    private Route route(Terminal terminal, WireNetwork.WirePath wire) {
        IntList places = wire.places();
        int layer = lattices.get(places.getInt(0) / placesPerLayer).layers().get(wire.layer());
        Route.Track track = new Route.Track(
                layer,
                terminal.sizes().track(),
                places.intStream().mapToObj(this::at).toList());
        Route dogBone = dogBones.get(terminal.id());
        return dogBone == null || layer == FanoutProblem.SURFACE
                ? Route.escape(terminal, List.of(track), List.of())
                : Route.escape(terminal, List.of(dogBone.lastTrack(), track), dogBone.vias());
    }

    private Vec at(int place) {
        return lattices.get(place / placesPerLayer).mesh().place(place % placesPerLayer);
    }
}
