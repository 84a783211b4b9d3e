package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One call routes several inputs, and none of them costs another its result. */
class SeveralInputsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("open.v2.grid"), "...\n.P.\n...\n");
        Files.writeString(folder.resolve("shut.grid"), "###\n#P#\n###\n");
        Files.writeString(folder.resolve("ragged.grid"), "...\n.P\n...\n");
        Files.createDirectory(folder.resolve("more"));
        Files.copy(folder.resolve("shut.grid"), folder.resolve("more/SHUT.grid"));
        Files.copy(Path.of("../designs/examples/valves.parchmint.json"), folder.resolve("valves.parchmint.json"));
    }

    @Test
    void aBadInputLosesNoOther() throws IOException {
        Run run = Run.in(folder, "route @ragged.grid @open.v2.grid --json -o @{name}.svg @shut.grid");
        Run.in(folder, "route @open.v2.grid -o @alone.svg");

        JsonNode results = run.json().get("results");
        assertThat(results.findValuesAsText("exit")).containsExactly("2", "0", "3");
        assertThat(results.at("/0/input").asText()).endsWith("ragged.grid");
        assertThat(run.err())
                .isEqualToIgnoringNewLines("fanflow: " + results.at("/0/error").asText());
        assertThat(results.at("/1/summary/escaped").asInt()).isOne();
        assertThat(folder.resolve("open.v2.svg")).hasSameBinaryContentAs(folder.resolve("alone.svg"));
        assertThat(folder.resolve("shut.svg")).exists();
        assertThat(folder.resolve("ragged.svg")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @open.v2.grid @open.v2.grid         | 0 | 2 done, 0 with pins left, 0 failed
            @shut.grid @open.v2.grid            | 3 | 1 done, 1 with pins left, 0 failed
            @none.grid @shut.grid @open.v2.grid | 2 | 1 done, 1 with pins left, 1 failed
            """)
    void theStatusIsTheWorst(String inputs, int status, String totals) {
        Run run = Run.in(folder, "route " + inputs);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out().strip()).endsWith(totals);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @shut.grid @open.v2.grid -o @x.svg                           | each output needs {name}
            @shut.grid @open.v2.grid --save-prices @x.prices             | each output needs {name}
            @shut.grid @more/SHUT.grid -o @{name}.svg                    | would replace an output of
            @shut.grid @valves.parchmint.json -o @{name}.parchmint.json  | would replace the input
            @valves.parchmint.json -o @more/../{name}.parchmint.json     | would replace the input
            """)
    void outputsThatWouldCollideAreRefusedFirst(String words, String message) {
        Run run = Run.in(folder, "route " + words);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(folder).isDirectoryNotContaining("glob:**.{svg,prices}");
    }

    @Test
    void aPatternGivesTheSameFormForOneInput() throws IOException {
        Run run = Run.in(folder, "route @valves.parchmint.json -o @{name}.json --json");

        assertThat(run.json().get("results")).hasSize(1);
        assertThat(folder.resolve("valves.json")).content().contains("\"wires\"");
    }
}
