package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fanflow.flow.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FlowCommandsTest {
    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.in(folder, line);
    }

    @BeforeEach
    void writeProblems() throws IOException {
        Files.writeString(folder.resolve("a.min"), "p min 2 2\nn 1 3\nn 2 -3\na 1 2 0 2 5\na 1 2 1 4 9\n");
        Files.writeString(folder.resolve("narrow.min"), "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 2 5\n");
        Files.writeString(folder.resolve("endless.min"), "p min 2 2\na 1 2 0 -1 5\na 2 1 0 -1 -6\n");
        Files.writeString(folder.resolve("huge.min"), "p min 2 1\nn 1 5e9\nn 2 -5e9\na 1 2 0 5e9 5e9\n");
        Files.writeString(folder.resolve("a.grid"), "...\n.P.\n...\n");
    }

    @ParameterizedTest
    @EnumSource
    void eachStatusHasItsSummaryAndExit(Solver solver) throws IOException {
        String options = " --json --solver " + solver.label();
        Run optimal = run("solve @a.min" + options);
        assertThat(optimal.status()).isZero();
        assertThat(optimal.out())
                .startsWith("{\"version\":1,\"status\":\"optimal\",\"cost\":19,\"solver\":\"" + solver.label()
                        + "\",\"seconds\":");
        Run narrow = run("solve @narrow.min" + options);
        assertThat(narrow.status()).isEqualTo(3);
        assertThat(narrow.out()).contains("\"infeasible\",\"cost\":null", "\"cut\":[1]");
        Run endless = run("solve @endless.min" + options);
        assertThat(endless.status()).isEqualTo(3);
        assertThat(endless.json().get("status").asText()).isEqualTo("unbounded");
        Run huge = run("solve @huge.min -o @huge.sol" + options);
        assertThat(huge.status()).isEqualTo(2);
        assertThat(huge.json().get("status").asText()).isEqualTo("overflow");
        assertThat(folder.resolve("huge.sol")).doesNotExist();
    }

    @Test
    void theExtensionPicksTheFormat() throws IOException {
        assertThat(run("solve @a.min -o @a.sol -o @a.json").out()).contains("the least cost is 19");
        assertThat(folder.resolve("a.sol")).content().contains("s 19\nf 1 2 2\nf 1 2 1\nd 1 ");
        JsonNode json = new ObjectMapper().readTree(folder.resolve("a.json").toFile());
        assertThat(json.get("flows").toString()).isEqualTo("[2,1]");
        assertThat(json.get("prices")).hasSize(2);
    }

    @Test
    void aLearnedPredictionServesItsNetworkAlone() throws IOException {
        assertThat(run("generate road --nodes 3000 -o @r.min.gz").out()).contains("3000 nodes");
        assertThat(run("learn @r.min.gz --noise 10% -o @r.duals").out()).contains("10 samples");
        JsonNode warm = run("solve @r.min.gz --duals @r.duals --json").json();
        assertThat(warm.get("solver").asText()).isEqualTo("relax");
        assertThat(warm.get("cost"))
                .isEqualTo(run("solve @r.min.gz --json").json().get("cost"));
        Run other = run("solve @a.min --duals @r.duals");
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err()).contains("r.duals:2: the prediction is of another network");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve @none.min -o @out                  | none.min: there is no such file
            solve @a.grid -o @out                    | a.grid:1: a DIMACS problem starts with
            solve @a.min -o @a.min                   | .min is for problems
            solve @a.min --duals @a.grid -o @a.grid  | this is an input
            solve @a.min --solver fast               | the solvers are relax,
            learn @a.min @narrow.min -o @out         | narrow.min: the first sample is of another network
            learn @narrow.min -o @out                | status is infeasible
            learn @a.min --noise 10 -o @out          | --noise takes a level from 0 to 1
            learn @a.min --samples 3 -o @out         | --samples needs --noise
            generate road --nodes 2000001 -o @out    | --nodes must be from 100 to 2000000
            generate road-unit --pins 9 -o @out      | are for grids
            route @a.grid --solver simplex           | simplex is not for grids
            """)
    void aSlipIsNamed(String line, String message) {
        Run run = run(line);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
