package org.fanflow.router.internal.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fanflow.flow.Flow;
import org.fanflow.flow.Network;
import org.fanflow.flow.internal.Deadline;

/**
 * A lattice as a flow network in which no two wires share a place. Each place is an entry node and an exit node, joined
 * by an arc for one wire (Ford and Fulkerson's node splitting). All other arcs are wider, so that a minimum cut consists
 * of places alone. Places are numbered by the caller, and get their nodes only once a wire can reach them.
 */
public final class WireNetwork {
    /** Where all wires end. */
    public static final int SINK = 0;

    private static final int NOWHERE = -1;

    private final Network.Builder builder = Network.builder();
    private final IntArrayList placeOfNode = new IntArrayList();
    private final IntArrayList sources = new IntArrayList();

    /** By place; 0 until it is reached. Its exit node is the next. */
    private final int[] entries;

    private final IntUnaryOperator layersAt;
    private final int mostLayers;

    public WireNetwork(int places) {
        this(places, place -> 1, 1);
    }

    /** With places that stand for the same point on several layers which are alike: either on one, or on {@code mostLayers}. */
    public WireNetwork(int places, IntUnaryOperator layersAt, int mostLayers) {
        this.layersAt = layersAt;
        this.mostLayers = mostLayers;
        entries = new int[places];
        addNode(NOWHERE);
    }

    /** A node from which one wire starts. */
    public int addSource() {
        sources.add(addNode(NOWHERE));
        builder.supply(sources.topInt(), 1);
        return sources.topInt();
    }

    /** A node at a place that is one source's own, and so needs no limit. */
    public int addNode(int place) {
        placeOfNode.add(place);
        return builder.addNode();
    }

    public int entry(int place) {
        if (entries[place] == 0) {
            entries[place] = addNode(place);
            builder.addArc(entries[place], addNode(place), layersAt.applyAsInt(place), 0);
        }
        return entries[place];
    }

    public int addArc(int from, int to, long cost) {
        return builder.addArc(from, to, mostLayers + 1, cost);
    }

    /**
     * Floods the lattice from the places entered so far, which leaves out its closed pockets, and finds the most wires
     * of least cost.
     *
     * @param toSink predicts a place's price: its distance to the sink, as if it were alone
     * @throws Deadline.Passed if the time limit ends it
     */
    public Wiring solve(Steps steps, IntToLongFunction toSink, FlowSolver solver) {
        for (int node = 1; node < placeOfNode.size(); node++) {
            int place = placeOfNode.getInt(node);
            if (place != NOWHERE && entries[place] == node) {
                steps.addFrom(node + 1, place);
            }
        }
        Network network = builder.supply(SINK, -sources.size()).build();
        return new Wiring(network, solver.maximise(network, () -> prices(network, toSink)));
    }

    private long[] prices(Network network, IntToLongFunction toSink) {
        long[] prices = placeOfNode
                .intStream()
                .mapToLong(place -> place == NOWHERE ? 0 : toSink.applyAsLong(place))
                .toArray();
        for (int arc = 0; arc < network.arcs(); arc++) {
            int from = network.from(arc);
            long price = prices[network.to(arc)] + network.cost(arc);
            if (placeOfNode.getInt(from) == NOWHERE && (prices[from] == 0 || price < prices[from])) {
                prices[from] = price;
            }
        }
        return prices;
    }

    /** Adds the arcs by which a wire may go on from a place. */
    public interface Steps {
        void addFrom(int node, int place);
    }

    /** A wire: the places that it passes, and the arcs by which it leaves its source and enters the last of them.
     *
     * @param layer which of the layers that its places stand for it is on, counted from 0
     */
    public record WirePath(IntList places, int firstArc, int lastArc, int layer) {}

    /** Sources that are more than the full places around them let through. */
    public record Bottleneck(IntList sources, IntList places) {}

    /** The certified flow, read as wires and cuts. */
    public final class Wiring {
        private final Network network;
        private final Flow flow;

        private final Int2ObjectMap<WirePath> wires = new Int2ObjectOpenHashMap<>();

        private Wiring(Network network, Flow flow) {
            this.network = network;
            this.flow = flow;
            int[] used = IntStream.range(0, network.arcs())
                    .filter(arc -> flow.flow(arc) > 0)
                    .toArray();

            trace(IntStream.of(used).filter(arc -> !isShared(arc)), 0);
            int[] shared = IntStream.of(used).filter(this::isShared).toArray();
            LayerSplit split = split(shared);
            for (int layer = 0; layer < mostLayers && shared.length > 0; layer++) {
                trace(split.next().intStream().map(index -> shared[index]), layer);
            }
        }

        /** Whether an arc is in a lattice that stands for several layers. */
        private boolean isShared(int arc) {
            int head = placeOfNode.getInt(network.to(arc));
            return mostLayers > 1
                    && layersAt.applyAsInt(head == NOWHERE ? placeOfNode.getInt(network.from(arc)) : head) > 1;
        }

        /** The sources count as the sink, which closes the flow into a circulation. */
        private LayerSplit split(int[] arcs) {
            return new LayerSplit(
                    network.nodes(),
                    IntStream.of(arcs)
                            .map(network::from)
                            .map(node -> placeOfNode.getInt(node) == NOWHERE ? SINK : node)
                            .toArray(),
                    IntStream.of(arcs).map(network::to).toArray(),
                    IntStream.of(arcs).map(arc -> (int) flow.flow(arc)).toArray(),
                    mostLayers);
        }

        /** Follows the wires along arcs of which no two leave one node. */
        private void trace(IntStream arcs, int layer) {
            int[] onward = new int[network.nodes()];
            Arrays.fill(onward, -1);
            arcs.forEach(arc -> onward[network.from(arc)] = arc);
            for (int source : sources.toIntArray()) {
                IntList places = new IntArrayList();
                int entering = onward[source];
                for (int arc = entering; arc >= 0 && network.to(arc) != SINK; arc = onward[network.to(arc)]) {
                    int place = placeOfNode.getInt(network.to(arc));
                    if (place != placeOfNode.getInt(network.from(arc))) {
                        places.add(place);
                        entering = arc;
                    }
                }
                if (!places.isEmpty()) {
                    wires.put(source, new WirePath(places, onward[source], entering, layer));
                }
            }
        }

        /** Empty if the source gets no wire. */
        public Optional<WirePath> wireOf(int source) {
            return Optional.ofNullable(wires.get(source));
        }

        /** One for each connected region behind the minimum cut. */
        public Collection<Bottleneck> bottlenecks() {
            CutRegions regions = new CutRegions(network, flow);
            Map<Integer, Bottleneck> found = new TreeMap<>();
            IntFunction<Bottleneck> around = node -> found.computeIfAbsent(
                    regions.of(node), region -> new Bottleneck(new IntArrayList(), new IntArrayList()));
            sources.intStream()
                    .filter(flow::behindCut)
                    .forEach(source -> around.apply(source).sources.add(source));
            for (int entry : entries) {
                if (entry != 0 && flow.behindCut(entry) && !flow.behindCut(entry + 1)) {
                    around.apply(entry).places.add(placeOfNode.getInt(entry));
                }
            }
            return found.values();
        }
    }
}
