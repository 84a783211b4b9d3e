package org.fanflow.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fanflow.flow.Flow.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CertificateTest {
    /** Sources 0 and 1 compete for the arc from 2 to 3. Sinks 4 and 5 lie beyond. */
    private static Network network() {
        Network.Builder builder = Network.builder();
        builder.addNodes(6);
        builder.addArc(0, 2, 2, 7);
        builder.addArc(1, 2, 2, 3);
        builder.addArc(2, 3, 1, 1);
        builder.addArc(3, 4, 2, 1);
        builder.addArc(3, 5, 2, 2);
        builder.addArc(3, 2, 1, 0);
        return builder.supply(0, 1).supply(1, 1).supply(4, -2).supply(5, -2).build();
    }

    /** The right answer, open to doctoring. */
    static final class Claim {
        Status status = Status.OPTIMAL;
        boolean maximised = true;
        long cost = 5;
        long value = 1;
        long[] flows = {0, 1, 1, 1, 0, 0};
        long[] prices = {10, 6, 3, 2, 1, 1};
        boolean[] cut = {true, true, true, false, false, false};

        String fault() {
            return Certificate.check(network(), new Flow(status, maximised, cost, value, flows, prices, cut))
                    .orElse("none");
        }
    }

    record Doctoring(String fault, Consumer<Claim> change) {
        @Override
        public String toString() {
            return fault;
        }
    }

    static Stream<Doctoring> doctorings() {
        return Stream.of(
                new Doctoring("another size", claim -> claim.flows = new long[2]),
                new Doctoring("arc 2 carries 2, outside", claim -> claim.flows[2] = 2),
                new Doctoring("arc 0 carries -1, outside", claim -> claim.flows[0] = -1),
                new Doctoring("node 3 sends -1", claim -> claim.flows[3] = 0),
                new Doctoring("node 0 sends 0", claim -> claim.maximised = false),
                new Doctoring("the value is 1, not 2", claim -> claim.value = 2),
                new Doctoring("the cost is 5, not 4", claim -> claim.cost = 4),
                new Doctoring("arc 0 carries 0 at a cost of 7", claim -> claim.prices[0]++),
                new Doctoring("arc 1 carries 1 at a cost of 3", claim -> claim.prices[1]--),
                new Doctoring("64 bits", claim -> claim.prices[0] = Long.MIN_VALUE),
                new Doctoring("node 0 has some to spare", claim -> claim.cut[0] = false),
                new Doctoring("node 5 has some to spare", claim -> claim.cut[5] = true),
                new Doctoring("arc 3 lets more across", claim -> claim.cut[3] = true),
                new Doctoring("arc 2 lets more across", claim -> {
                    claim.flows = new long[6];
                    claim.value = 0;
                }),
                new Doctoring("arc 5 lets more across", claim -> {
                    claim.flows = new long[] {0, 0, 1, 0, 0, 1};
                    claim.value = 0;
                }),
                new Doctoring("node 1 should send more and node 0 less", claim -> {
                    claim.flows = new long[] {1, 0, 1, 1, 0, 0};
                    claim.cost = 9;
                }),
                new Doctoring("node 5 should send more and node 4 less", claim -> {
                    claim.flows = new long[] {0, 1, 1, 0, 1, 0};
                    claim.prices[5] = 0;
                    claim.cost = 6;
                }),
                new Doctoring("the cut lets 1 across, and only 0", claim -> claim.status = Status.INFEASIBLE),
                new Doctoring("no cycle", claim -> claim.status = Status.UNBOUNDED));
    }

    @Test
    void acceptsHonestResults() {
        Claim claim = new Claim();
        assertThat(claim.fault()).isEqualTo("none");
        claim.maximised = false;
        claim.status = Status.INFEASIBLE;
        assertThat(claim.fault()).isEqualTo("none");
    }

    @ParameterizedTest
    @MethodSource("doctorings")
    void rejectsDoctoredResults(Doctoring doctoring) {
        Claim claim = new Claim();
        doctoring.change().accept(claim);
        assertThat(claim.fault()).contains(doctoring.fault());
    }
}
