package org.fanflow.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.fanflow.flow.Flow.Status;
import org.fanflow.flow.References.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 600);

    @Test
    void matchesJGraphT() {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            Random random = new Random(seed);
            Network network = RandomNetworks.plain(random);
            OptionalLong expected = References.byJGraphT(network);
            for (MinCostFlow way : RandomNetworks.everyWay(random, network)) {
                Flow flow = certified(way, network, false, seed);
                assertThat(flow.status() == Status.OPTIMAL ? OptionalLong.of(flow.cost()) : OptionalLong.empty())
                        .as("seed %d", seed)
                        .isEqualTo(expected);
                seen.add(flow.status());
            }
        }
        assertThat(seen).containsExactly(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matchesCycleCancelling(boolean maximise) {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Network network = RandomNetworks.wild(random, 1, 1);
            Answer expected = References.byCancelling(network, maximise);
            for (MinCostFlow way : RandomNetworks.everyWay(random, network)) {
                assertThat(Answer.of(certified(way, network, maximise, seed)))
                        .as("seed %d", seed)
                        .isEqualTo(expected);
            }
            seen.add(expected.status());
        }
        assertThat(seen).containsExactly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @Test
    void agreesOnCrowdedLatticesWithDearVias() {
        int crowded = 0;
        for (int seed = 0; seed < SEEDS / 50; seed++) {
            Random random = new Random(seed);
            int pins = 20 + random.nextInt(100);
            Network network = RandomNetworks.lattice(random, 20, pins);
            Flow first = MinCostFlow.by(Solver.PRIMAL_DUAL).maximise(network);
            for (MinCostFlow way : RandomNetworks.everyWay(random, network)) {
                assertThat(Answer.of(certified(way, network, true, seed))).isEqualTo(Answer.of(first));
            }
            for (Solver solver : Solver.values()) {
                MinCostFlow warm = MinCostFlow.by(solver).predicting(first.prices());
                assertThat(Answer.of(certified(warm, network, true, seed))).isEqualTo(Answer.of(first));
            }
            crowded += first.value() < pins ? 1 : 0;
        }
        assertThat(crowded).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 24, 46})
    void agreesOnNetworksThatNeedSeveralScales(int costBits) {
        Random random = new Random(costBits);
        assertEveryWayAgrees(random, RandomNetworks.tangled(random, costBits), costBits);
    }

    /** On so crowded a lattice, an absurd prediction runs out of its budget and is dropped. */
    @Test
    void agreesAfterFallingBackToAColdStart() {
        Random random = new Random(70);
        assertEveryWayAgrees(random, RandomNetworks.lattice(random, 70, 400), 70);
    }

    @ParameterizedTest
    @CsvSource({"44, 0, false", "0, 44, false", "24, 24, false", "53, 0, true", "0, 58, true", "32, 28, true"})
    void largeNumbersGiveAProofOrAnOverflow(int costBits, int amountBits, boolean someOverflow) {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Random random = new Random(seed);
            Network network = RandomNetworks.wild(random, 1L << costBits, 1L << amountBits);
            for (MinCostFlow way : RandomNetworks.everyWay(random, network)) {
                Flow flow = seed % 2 == 0 ? way.solve(network) : way.maximise(network);
                if (flow.status() != Status.OVERFLOW) {
                    assertThat(Certificate.check(network, flow))
                            .as("seed %d", seed)
                            .isEmpty();
                }
                seen.add(flow.status());
            }
        }
        assertThat(seen).contains(Status.OPTIMAL);
        assertThat(seen.contains(Status.OVERFLOW)).isEqualTo(someOverflow);
    }

    /** Multiplying costs and amounts multiplies the optimum, so the small reference vouches for huge numbers. */
    @ParameterizedTest
    @CsvSource({"48, 0", "0, 50", "26, 25"})
    void matchesTheReferenceNearOverflow(int costBits, int amountBits) {
        int optimal = 0;
        for (int seed = 0; seed < SEEDS / 6; seed++) {
            Random random = new Random(seed);
            Network small = RandomNetworks.wild(random, 1, 1);
            Answer expected = References.byCancelling(small, false);
            Network large = RandomNetworks.magnified(small, costBits, amountBits);
            for (MinCostFlow way : RandomNetworks.everyWay(random, large)) {
                Flow flow = certified(way, large, false, seed);
                assertThat(flow.status()).as("seed %d", seed).isEqualTo(expected.status());
                if (flow.status() == Status.OPTIMAL) {
                    assertThat(flow.cost()).as("seed %d", seed).isEqualTo(expected.cost() << (costBits + amountBits));
                    optimal++;
                }
            }
        }
        assertThat(optimal).isPositive();
    }

    private static void assertEveryWayAgrees(Random random, Network network, int seed) {
        assertThat(RandomNetworks.everyWay(random, network).stream()
                        .map(way -> Answer.of(certified(way, network, true, seed)))
                        .distinct())
                .hasSize(1);
    }

    private static Flow certified(MinCostFlow way, Network network, boolean maximise, int seed) {
        Flow flow = maximise ? way.maximise(network) : way.solve(network);
        assertThat(Certificate.check(network, flow)).as("seed %d", seed).isEmpty();
        return flow;
    }
}
