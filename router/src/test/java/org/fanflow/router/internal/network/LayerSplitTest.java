package org.fanflow.router.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fanflow.flow.internal.Deadline;
import org.fanflow.router.internal.run.RunContext;
import org.fanflow.router.internal.run.StageClock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayerSplitTest {
    private static final int SIDE = 9;

    /** The reference is the same lattice once for each layer, with room for one wire at each place. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void oneSharedLatticeGivesDisjointWiresAsGoodAsThoseOfSeparateOnes(int seed) {
        Random random = new Random(seed);
        int layers = 2 + seed % 4;
        int[] starts = random.ints(12L * layers, 0, (SIDE - 4) * (SIDE - 4))
                .map(i -> (2 + i / (SIDE - 4)) * SIDE + 2 + i % (SIDE - 4))
                .toArray();

        List<WireNetwork.WirePath> shared = wires(new WireNetwork(SIDE * SIDE, place -> layers, layers), starts, 1);
        List<WireNetwork.WirePath> separate = wires(new WireNetwork(layers * SIDE * SIDE), starts, layers);

        assertThat(shared).hasSameSizeAs(separate).allMatch(wire -> wire.layer() < layers);
        assertThat(length(shared)).isEqualTo(length(separate));
        assertThat(shared.stream()
                        .flatMap(wire -> wire.places().intStream().mapToObj(place -> List.of(wire.layer(), place))))
                .doesNotHaveDuplicates();
        assertThat(shared)
                .allMatch(wire -> isOnRim(wire.places().getInt(wire.places().size() - 1)));
    }

    private static int length(List<WireNetwork.WirePath> wires) {
        return wires.stream().mapToInt(wire -> wire.places().size()).sum();
    }

    private static boolean isOnRim(int place) {
        return place % SIDE % (SIDE - 1) == 0 || place / SIDE % SIDE % (SIDE - 1) == 0;
    }

    private static List<WireNetwork.WirePath> wires(WireNetwork network, int[] starts, int copies) {
        List<Integer> sources = new ArrayList<>();
        for (int start : starts) {
            int source = network.addSource();
            sources.add(source);
            IntStream.range(0, copies)
                    .forEach(copy -> network.addArc(source, network.entry(copy * SIDE * SIDE + start), 1));
        }
        WireNetwork.Steps steps = (node, place) -> {
            if (isOnRim(place)) {
                network.addArc(node, WireNetwork.SINK, 0);
            } else {
                IntStream.of(-SIDE, -1, 1, SIDE).forEach(step -> network.addArc(node, network.entry(place + step), 1));
            }
        };
        RunContext context = new RunContext(null, null, 1, line -> {}, Deadline.after(null), new StageClock());
        WireNetwork.Wiring wiring = network.solve(steps, place -> 0, new FlowSolver(context));
        return sources.stream()
                .flatMap(source -> wiring.wireOf(source).stream())
                .toList();
    }
}
