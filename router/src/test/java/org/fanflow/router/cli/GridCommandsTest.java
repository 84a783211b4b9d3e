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

class GridCommandsTest {
    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.in(folder, line);
    }

    @BeforeEach
    void generate() {
        assertThat(run("generate uniform --size 70x60 --pins 110 -o @a.grid").status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "--threads 1, primal-dual, none",
        "--solver relax, relax, unet",
        "--solver relax --predictor none, relax, none",
        "--predictor distance, relax, distance",
        "--solver primal-dual --predictor unet, primal-dual, unet"
    })
    void everyMethodFindsTheSameOptimum(String options, String solver, String predictor) throws IOException {
        JsonNode summary = run("route @a.grid --json " + options).json();
        assertThat(summary.get("solver").asText()).isEqualTo(solver);
        assertThat(summary.get("predictor").asText()).isEqualTo(predictor);
        assertThat(summary.get("length"))
                .isEqualTo(run("route @a.grid --json").json().get("length"));
    }

    @Test
    void aPlainCallWritesWhatPicocliWould() throws IOException {
        assertThat(RouteCommand.plain("route", "a.grid", "-o", "a.svg", "--json"))
                .isNotNull();
        assertThat(RouteCommand.plain("route", "a.grid", "-o", "--json")).isNull();
        assertThat(RouteCommand.plain("route", "--help")).isNull();
        assertThat(RouteCommand.plain("route", "a.grid", "--solver", "relax", "--predictor", "none"))
                .isNotNull();
        assertThat(RouteCommand.plain("route", "a.grid", "--solver", "quick")).isNull();
        run("route @a.grid -o @plain.svg");
        run("route --output @parsed.svg @a.grid --threads 3");
        assertThat(folder.resolve("plain.svg")).hasSameBinaryContentAs(folder.resolve("parsed.svg"));
    }

    @Test
    void leftPinsHaveTheirCauseAndTheirCut() throws IOException {
        Files.writeString(folder.resolve("full.grid"), "#######\n#P.P#P#\n##.####\n##.####\n");
        Run run = run("route @full.grid --json");
        assertThat(run.status()).isEqualTo(Exit.INCOMPLETE);
        assertThat(run.json().get("left").findValuesAsText("cause")).containsExactly("cut", "enclosed");
        assertThat(run.json().at("/cuts/0/demand").asInt()).isEqualTo(2);
        assertThat(run.json().at("/cuts/0/gates/0/from")).hasToString("[2,1]");
    }

    @Test
    void savedPricesStartAnEditedGrid() throws IOException {
        run("route @a.grid --save-prices @a.prices --price-map @map.svg");
        assertThat(folder.resolve("map.svg")).content().contains("Predicted by unet", "Optimal");
        String edited = Files.readString(folder.resolve("a.grid")).replace("..#.P", "P.#..");
        assertThat(edited).isNotEqualTo(Files.readString(folder.resolve("a.grid")));
        Files.writeString(folder.resolve("b.grid"), edited);
        JsonNode resumed = run("route @b.grid --json --predictor @a.prices").json();
        assertThat(resumed.get("predictor").asText()).isEqualTo("a.prices");
        assertThat(resumed.get("length"))
                .isEqualTo(run("route @b.grid --json").json().get("length"));
        run("generate array --size 60x70 -o @c.grid");
        assertThat(run("route @c.grid --predictor @a.prices").err()).contains("for a grid of 70 x 60, not 60 x 70");
    }

    @Test
    void aSeedAlwaysGivesTheSameGrid() {
        run("generate uniform --size 70x60 --pins 110 --count 2 -o @set");
        assertThat(folder.resolve("set/uniform-1.grid")).hasSameBinaryContentAs(folder.resolve("a.grid"));
        assertThat(run("route @set/uniform-2.grid").out()).contains("of 110 pins");
        run("generate overfull --size 70x60 -o @full.grid");
        assertThat(run("route @full.grid").status()).isEqualTo(Exit.INCOMPLETE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "route @a.grid --predictor oracle | there is no predictor 'oracle'",
                "route @a.grid --predictor @a.grid | neither a model",
                "route @a.grid --save-prices @a.grid | will not be replaced",
                "route @a.grid --price-map @map.png | is an .svg file",
                "route @missing.grid | there is no such file",
                "generate spiral -o @b.grid | there is no kind 'spiral'",
                "generate uniform --size 5by5 -o @b.grid | such as 500x400",
                "generate uniform --size 9x9 --pins 99 -o @b.grid | has room for only",
                "generate uniform --count 2 -o @b.grid | need a folder",
                "train -o @a.grid | will not be replaced",
                "train @. -o @m.model | two .grid files at least",
                "train --resume -o @m.model | m.model.checkpoint: there is no such file",
                "train -o @m.model | needs DJL's PyTorch engine"
            })
    void badInputIsNamed(String line, String cause) {
        Run run = run(line);
        assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains(cause);
    }
}
