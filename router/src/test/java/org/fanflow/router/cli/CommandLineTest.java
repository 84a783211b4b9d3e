package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fanflow.router.TestBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract that scripts rely on: flags, exit statuses, and what goes to which stream. */
class CommandLineTest {
    private static final String RULES = " --track 0.125 --clearance 110um --via 0.45 --drill 0.2";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** Words that end in a file's extension are taken to be in the test's folder. */
    private int run(String line) {
        String[] args = Arrays.stream(line.split(" "))
                .map(word ->
                        word.matches(".*\\.[a-z_]{3,}") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void aCompleteRunWritesEveryOutputAndSummarises() {
        new TestBoard().grid(5).write(folder);

        assertThat(run("route test.kicad_pcb -o a.svg -o a.pdf -o a.json -o a.kicad_pcb" + RULES))
                .isZero();

        assertThat(List.of("a.svg", "a.pdf", "a.json", "a.kicad_pcb"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
        assertThat(out.toString()).contains("U1: 25 of 25 pins done", "track 0.125, clearance 0.11");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void ballsLeftGiveStatus3AndTheOutputsAllTheSame() throws IOException {
        new TestBoard().grid(8).write(folder);

        assertThat(run(
                        "route test.kicad_pcb --json -o a.svg --layers F.Cu --no-remedies --solver relax --predictor none"
                                + RULES))
                .isEqualTo(3);

        JsonNode summary = new ObjectMapper().readTree(out.toString());
        assertThat(summary.fieldNames())
                .toIterable()
                .contains("pins", "escaped", "length", "vias", "optimal", "solver", "predictor", "seconds", "left");
        assertThat(summary.get("left")).hasSize(64 - summary.get("escaped").asInt());
        assertThat(summary.get("solver").asText() + " "
                        + summary.get("predictor").asText())
                .isEqualTo("relax none");
        assertThat(folder.resolve("a.svg")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route missing.kicad_pcb -o a.svg              | missing.kicad_pcb
            route test.kicad_pcb -o a.svg -o a.docx       | a.docx
            route test.kicad_pcb -o a.svg --track 0,1     | not a length
            route test.kicad_pcb -o a.svg --track 0       | more than 0
            route test.kicad_pcb -o a.svg --solver magic  | primal-dual
            route test.kicad_pcb -o a.svg --predictor magic | magic
            route test.kicad_pcb -o a.svg --threads 0     | at least 1
            route test.kicad_pcb -o a.svg --prat U1       | --prat
            plan test.kicad_pcb --via 0.5,0.4,0.3 --drill 0.2,0.1 | one for each via
            """)
    void badInputGivesStatus2AndAMessageAndTouchesNothing(String line, String message) {
        new TestBoard().grid(3).write(folder);

        assertThat(run(line)).isEqualTo(2);

        assertThat(err.toString()).startsWith("fanflow: ").contains(message).doesNotContain("Exception", "\tat ");
        assertThat(out.toString()).isEmpty();
        assertThat(folder.resolve("a.svg")).doesNotExist();
    }

    @Test
    void aBareFootprintIsPlannedAndRoutedWithRulesThatSuitItsPitch() throws IOException {
        StringBuilder pads = new StringBuilder();
        for (int ball = 0; ball < 36; ball++) {
            pads.append("(pad " + TestBoard.ballName(ball / 6, ball % 6) + " smd circle (at " + ball % 6 * 0.5 + " "
                    + ball / 6 * 0.5 + ") (size 0.28 0.28) (layers F.Cu))\n");
        }
        Files.writeString(folder.resolve("csp.kicad_mod"), "(module CSP (layer F.Cu)\n" + pads + ")");

        assertThat(run("route csp.kicad_mod")).isZero();
        assertThat(run("plan csp.kicad_mod --track 0.075 --via 0.6,0.25")).isZero();

        assertThat(out.toString())
                .contains("36 of 36 pins done", "default for a pitch of 0.5 mm")
                .containsPattern("0.075 / 0.075 +- +2");
    }

    @Test
    void helpHasExamples() {
        assertThat(run("route --help")).isZero();
        assertThat(out.toString()).contains("Examples:", "--via-in-pad");
    }

    @Test
    void optionsForAnotherKindOfDesignAreRefused() throws IOException {
        new TestBoard().grid(3).write(folder);
        Files.writeString(folder.resolve("pins.grid"), "...\n.P.\n...\n");

        assertThat(run("route pins.grid --track 0.1")).isEqualTo(2);
        assertThat(run("route test.kicad_pcb --reserve P1")).isEqualTo(2);
        assertThat(run("route pins.grid")).isZero();
    }
}
