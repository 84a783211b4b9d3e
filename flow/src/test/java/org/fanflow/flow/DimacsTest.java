package org.fanflow.flow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimacsTest {
    private static final String CLEAN = """
            p min 3 3
            n 1 4
            n 3 -4
            a 1 2 1 9223372036854775807 -2
            a 2 3 0 3 5
            a 2 3 0 4000 70
            """;

    /** Reads as from a named pipe. */
    private static Network read(byte[] bytes) throws IOException {
        InputStream pipe = new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int available() throws IOException {
                throw new IOException("Illegal seek");
            }
        };
        return Dimacs.read(pipe, "x.min");
    }

    private static String rewritten(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Dimacs.write(read(bytes), out);
        return out.toString(UTF_8);
    }

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void ordinaryVariantsReadAlike() throws IOException {
        for (String variant : List.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", " \t\r\n\r\n"),
                CLEAN.replace("\n", "\r") + "\032",
                CLEAN.replace("\n", " c why\n  "),
                CLEAN.replace(" ", "\t").replace("\n", " # why\n"),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace("9223372036854775807", "-1"),
                CLEAN.replace("9223372036854775807", "Inf"),
                CLEAN.replace("4000 70", "4e3 +70.0"),
                CLEAN.replace("n 3 -4\n", "") + "n 3 -4\n")) {
            assertThat(rewritten(variant.getBytes(UTF_8))).isEqualTo(CLEAN);
        }
        assertThat(rewritten(gzip(CLEAN.substring(0, 20), CLEAN.substring(20)))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void anyEncodingReadsAlike(String name) throws IOException {
        for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            assertThat(rewritten((mark + "c Straße é\n" + CLEAN).getBytes(Charset.forName(name))))
                    .isEqualTo(CLEAN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c nothing                         | 1: the file is empty
            {"a": 1}                          | 1: a DIMACS problem starts with
            p max 2 1                         | 1: the problem is of the kind 'max'
            p min 2                           | 1: the file ends before the number of arcs
            p min 2000000000 1                | 1: the number of nodes must be from 0 to 50000000
            p min 40000000 1                  | 1: 40000000 nodes for 1 arcs pass the limit
            p min 50000000 200000000/n 9 1    | 2: the file ends after 0 of the 200000000 arcs
            p min 2 0/a 1 2 0 1 1             | 2: there are more arcs than the 0
            p min 2 0/p min 2 0               | 2: a file holds one problem
            p min 2 0/n 1 1//n 1 2            | 4: node 1 has a supply already
            p min 2 1/e 1 2                   | 2: a line starts with a, n or c, not 'e'
            p min 2 1/a 0 1 0 1 1             | 2: the arc's first node must be from 1 to 2, not 0
            p min 2 1/a 1 2 5 1/              | 2: the capacity 1 is below the lower bound 5
            p min 2 1/a 1 2 0 1/              | 2: the line ends before the cost
            p min 2 1/a 1 2 0 1 1 1           | 2: the line should end before '1'
            p min 2 1/a 1 2 0 1 2,5           | 2: the cost must be a whole number
            p min 2 1/a 1 2 0 1 2.5           | 2: the cost must be a whole number
            p min 2 1/a 1 2 0 1 1e999999999   | 2: the cost must be a whole number
            p min 2 1/a 1 2 0 1 1e-999999999  | 2: the cost must be a whole number
            p min 2 1/a 1 2 0 1 2.000         | 2: the cost '2.000' may or may not mean thousands
            p min 2 0/n 1 9223372036854775808 | 2: the supply must be a whole number of at most 64 bits
            """)
    void aFaultNamesItsLine(String text, String message) {
        assertThatIOException()
                .isThrownBy(() -> read(text.replace("/", "\r\n").getBytes(UTF_8)))
                .withMessageStartingWith("x.min:" + message);
    }

    @Test
    void aBrokenOrEndlessGzipIsRefused() throws IOException {
        byte[] whole = gzip(CLEAN);
        assertThatIOException()
                .isThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 3)))
                .withMessageContaining("damaged or cut short");
        assertThatIOException()
                .isThrownBy(() -> read(gzip(Collections.nCopies(200, "").toArray(String[]::new))))
                .withMessageContaining("damaged or cut short");
        assertThatIOException()
                .isThrownBy(() -> read(gzip(CLEAN + "c" + " ".repeat(17 << 20))))
                .withMessageContaining("x.min:7: blanks and comments pass the limit");
    }

    @Test
    void damageGivesANetworkOrAPlace() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] bytes = CLEAN.getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertThat(read(bytes).arcs()).isEqualTo(3);
            } catch (IOException e) {
                assertThat(e.getMessage()).matches("(?s)x\\.min:\\d+: .+");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aSolutionHasFlowsAndItsProof() throws IOException {
        assertThat(solution(CLEAN)).endsWith("s 77\nf 1 2 4\nf 2 3 3\nf 2 3 1\nd 1 68\nd 2 70\nd 3 0\n");
        assertThat(solution(CLEAN.replace("4000", "0")))
                .contains("s infeasible\n")
                .endsWith("f 2 3 0\nx 1\nx 2\n");
    }

    private static String solution(String problem) throws IOException {
        Network network = read(problem.getBytes(UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Dimacs.write(network, MinCostFlow.by(Solver.suiting(network)).solve(network), out);
        return out.toString(UTF_8);
    }
}
