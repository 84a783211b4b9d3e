package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter written = new StringWriter();

    @Test
    void aLogGetsAWholeLineEveryFewSecondsOnceTheRunIsLong() {
        try (ProgressLine line = new ProgressLine(new PrintWriter(written), false)) {
            line.accept("solving the flow");
            IntStream.range(0, 27).forEach(line::tick);
            line.accept("checking");
            IntStream.range(27, 32).forEach(line::tick);
        }

        assertThat(written.toString().lines())
                .containsExactly(
                        "fanflow: 10 s: solving the flow",
                        "fanflow: 15 s: solving the flow",
                        "fanflow: 20 s: solving the flow",
                        "fanflow: 25 s: solving the flow",
                        "fanflow: 30 s: checking");
    }

    @Test
    void aTerminalsLineIsErasedAtTheEndAndStaysSo() {
        ProgressLine line = new ProgressLine(new PrintWriter(written), true);
        line.accept("checking");
        line.tick(0);
        line.tick(2);
        line.close();
        line.tick(3);

        assertThat(written).hasToString("\r\r2 s: checking\r" + " ".repeat(13) + "\r");
    }
}
