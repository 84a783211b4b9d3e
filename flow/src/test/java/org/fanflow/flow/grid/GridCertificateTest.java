package org.fanflow.flow.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fanflow.flow.Solver;
import org.junit.jupiter.api.Test;

class GridCertificateTest {
    private static final GridNetwork ONE_PIN = RandomGrids.drawn(".....", ".P.#.", ".....", ".....");
    private static final int[] NO_PINS = {};

    private static void assertRefused(GridFlow flow, String cause) {
        assertThatIllegalStateException()
                .isThrownBy(() -> GridCertificate.check(flow))
                .withMessageContaining(cause);
    }

    private static GridFlow wired(int[]... wires) {
        return new GridFlow(ONE_PIN, List.of(wires), NO_PINS, NO_PINS, GridSolver.distances(ONE_PIN), 9);
    }

    @Test
    void acceptsOnlyTheShortestLegalWire() {
        assertThat(GridCertificate.check(wired(new int[] {6, 1}))).isEmpty();
        assertRefused(wired(new int[] {6, 16}), "the prices prove only 1");
        assertRefused(wired(new int[] {6, 9}), "meets an obstacle");
        assertRefused(wired(new int[] {6, 0}), "diagonally");
        assertRefused(wired(new int[] {6, 7}), "ends inside");
        assertRefused(wired(new int[] {7, 2}), "no unused pin");
        assertRefused(wired(new int[] {6, 1}, new int[] {6, 5}), "no unused pin");
    }

    @Test
    void refusesToLeaveAPinThatCouldEscape() {
        int[] prices = new int[ONE_PIN.size()];
        int[] pin = {6};
        assertRefused(new GridFlow(ONE_PIN, List.of(), pin, NO_PINS, prices, 1), "one more pin could escape");
        assertRefused(new GridFlow(ONE_PIN, List.of(), NO_PINS, pin, prices, 1), "one more pin could escape");
        assertRefused(new GridFlow(ONE_PIN, List.of(), NO_PINS, NO_PINS, prices, 1), "neither routed nor left");
    }

    @Test
    void aPriceFileKeepsTheFlowAndNoticesDamage() throws IOException {
        GridFlow flow = GridSolver.by(Solver.PRIMAL_DUAL).solve(RandomGrids.scattered(new Random(1), 30, 20, 0.2, 0.2));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PriceFile.write(flow, out);
        byte[] bytes = out.toByteArray();
        assertThat(PriceFile.read(new ByteArrayInputStream(bytes)))
                .usingRecursiveComparison()
                .isEqualTo(flow);
        assertThatIOException()
                .isThrownBy(() -> PriceFile.read(new ByteArrayInputStream(Arrays.copyOf(bytes, bytes.length / 2))))
                .withMessageContaining("damaged");
        bytes[PriceFile.MAGIC.length()] = '2';
        assertThatIOException()
                .isThrownBy(() -> PriceFile.read(new ByteArrayInputStream(bytes)))
                .withMessageContaining("version 1");
    }
}
