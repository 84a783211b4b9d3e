package org.fanflow.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Random;
import java.util.stream.IntStream;
import org.fanflow.flow.Flow.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MinCostFlowTest {
    /** Sources 0 and 1 compete for the one unit that fits from 2 to the sink, 3. */
    private static Network bottleneck() {
        Network.Builder builder = Network.builder();
        builder.addNodes(4);
        builder.addArc(0, 2, 1, 7);
        builder.addArc(1, 2, 1, 3);
        builder.addArc(2, 3, 1, 1);
        return builder.supply(0, 1).supply(1, 1).supply(3, -2).build();
    }

    private static Network oneArc(long amount, long capacity, long cost) {
        Network.Builder builder = Network.builder();
        builder.addArc(builder.addNode(), builder.addNode(), capacity, cost);
        return builder.supply(0, amount).supply(1, -amount).build();
    }

    @ParameterizedTest
    @EnumSource
    void theCheaperSourceGetsThroughTheCut(Solver solver) {
        Flow flow = MinCostFlow.by(solver).maximise(bottleneck());
        assertThat(flow).hasToString("OPTIMAL: 1 sent at a cost of 4");
        assertThat(IntStream.range(0, 3).mapToLong(flow::flow)).containsExactly(0L, 1L, 1L);
        assertThat(IntStream.range(0, 4).filter(flow::behindCut)).containsExactly(0, 1, 2);
    }

    @ParameterizedTest
    @EnumSource
    void anInfeasibleProblemHasACutAndNoCost(Solver solver) {
        Flow flow = MinCostFlow.by(solver).solve(bottleneck());
        assertThat(flow.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(flow.value()).isEqualTo(1);
        assertThat(IntStream.range(0, 4).filter(flow::behindCut)).containsExactly(0, 1, 2);
        assertThatIllegalStateException().isThrownBy(flow::cost).withMessage("a result that is INFEASIBLE has no cost");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyNetworkCostsNothing(Solver solver) {
        MinCostFlow warm = MinCostFlow.by(solver).predicting(new long[0]);
        assertThat(warm.solve(Network.builder().build()).cost()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void hugeLimitsThatAreNotReachedDoNotOverflow(Solver solver) {
        MinCostFlow way = MinCostFlow.by(solver);
        assertThat(way.maximise(oneArc(Long.MAX_VALUE, 5, 3)).cost()).isEqualTo(15);
        assertThat(way.solve(oneArc(5, Long.MAX_VALUE - 1, 3)).cost()).isEqualTo(15);
        assertThat(way.solve(oneArc(5, Network.UNLIMITED, -3)).cost()).isEqualTo(-15);
    }

    @ParameterizedTest
    @EnumSource
    void overflowIsAStatusWithoutNumbers(Solver solver) {
        for (Network network : new Network[] {
            oneArc(1L << 40, 1L << 40, 1L << 40),
            oneArc(1, 1, Long.MIN_VALUE),
            oneArc(1, 1, Long.MAX_VALUE),
            oneArc(Long.MAX_VALUE, Network.UNLIMITED, 2)
        }) {
            Flow flow = MinCostFlow.by(solver).maximise(network);
            assertThat(flow.status()).isEqualTo(Status.OVERFLOW);
            assertThatIllegalStateException().isThrownBy(() -> flow.flow(0));
            assertThat(Certificate.check(network, flow)).isPresent();
        }
    }

    /** Shortest paths alone would send these 2^30 units one by one, at costs of 0, 2, 4 and so on. */
    @ParameterizedTest
    @EnumSource
    void aNetworkOfExponentiallyManyPathsEnds(Solver solver) {
        Network.Builder builder = Network.builder();
        int source = builder.addNodes(2);
        builder.addArc(source, source + 1, 1, 0);
        long amount = 1;
        for (int level = 0; level < 30; level++, amount *= 2) {
            int inner = source;
            source = builder.addNodes(2);
            builder.addArc(source, inner, amount, 0);
            builder.addArc(inner + 1, source + 1, amount, 0);
            builder.addArc(source, inner + 1, amount, 2 * amount - 1);
            builder.addArc(inner, source + 1, amount, 2 * amount - 1);
        }
        Network network =
                builder.supply(source, amount).supply(source + 1, -amount).build();
        Flow flow = MinCostFlow.by(solver).solve(network);
        assertThat(flow.cost()).isEqualTo(amount * (amount - 1));
        assertThat(Certificate.check(network, flow)).isEmpty();
    }

    @Test
    void theDefaultSolverFollowsTheShape() {
        Random random = new Random(1);
        assertThat(Solver.suiting(RandomNetworks.lattice(random, 40, 30))).isEqualTo(Solver.PRIMAL_DUAL);
        assertThat(Solver.suiting(RandomNetworks.lattice(random, 20, 300))).isEqualTo(Solver.SIMPLEX);
        assertThat(Solver.suiting(RandomNetworks.tangled(random, 20))).isEqualTo(Solver.RELAX);
    }

    @Test
    void aBuiltNetworkDoesNotChange() {
        Network.Builder builder = Network.builder();
        builder.addArc(builder.addNode(), builder.addNode(), 1, 2, 3);
        Network network = builder.supply(0, 4).build();
        builder.supply(0, 5).addArc(1, builder.addNode(), 6, 7, 8);
        assertThat(new long[] {network.nodes(), network.arcs(), network.lowerBound(0), network.supply(0)})
                .containsExactly(2, 1, 1, 4);
    }

    @Test
    void badArgumentsAreNamed() {
        Network.Builder builder = Network.builder();
        builder.addNodes(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.addArc(0, 2, 1, 1))
                .withMessage("there is no node 2 among 2 nodes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.addArc(0, 1, -1, 1))
                .withMessage("the arc from 0 to 1 has capacity -1, below its lower bound 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        MinCostFlow.by(Solver.RELAX).predicting(new long[3]).solve(builder.build()))
                .withMessage("the prediction has 3 prices for 2 nodes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Solver.named("fast"))
                .withMessageContaining("relax, primal-dual");
        assertThat(Solver.named("primal-dual")).isEqualTo(Solver.PRIMAL_DUAL);
    }
}
