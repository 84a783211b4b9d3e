package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverwritesTest {
    @Test
    void keepsADesignFromBeingReplacedByItsLayout(@TempDir Path folder) throws IOException {
        Path example = Path.of("../designs/examples/electrodes.json");
        Path design = Files.copy(example, folder.resolve("chip.json"));
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        String[] words = {"route", design.toString(), "--reserve", "P2,P3", "-o", folder + "/./chip.json"};
        assertThat(Main.run(out, out, words)).isEqualTo(Exit.BAD_INPUT);
        assertThat(said.toString()).contains("this is the input");
        assertThat(design).hasSameBinaryContentAs(example);
    }

    @ParameterizedTest
    @CsvSource({
        "route ../designs/examples/small.grid -o @x.svg --price-map @x.svg, also another output",
        "route ../designs/examples/bga256.kicad_pcb --constraints @wishes.json -o @wishes.json, also an input",
        "generate road --nodes 100 -o @x.grid, road is written to a .min file",
        "route ../designs/examples/small.grid @x.svg, put -o before it"
    })
    void aSlipInAnOutputsNameMakesNoFile(String line, String cause, @TempDir Path folder) throws IOException {
        Path wishes = Files.copy(Path.of("../designs/examples/bga256.constraints"), folder.resolve("wishes.json"));

        Run run = Run.in(folder, line);

        assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains(cause);
        assertThat(folder.toFile().listFiles()).containsExactly(wishes.toFile());
    }

    @Test
    void aSummaryThatCannotBeWrittenIsAnError() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter said = new StringWriter();

        int status =
                Main.run(new PrintWriter(closed), new PrintWriter(said), "route", "../designs/examples/small.grid");

        assertThat(status).isEqualTo(Exit.BAD_INPUT);
        assertThat(said.toString()).contains("cannot write to standard output");
    }

    @Test
    void aBoardUnderANewNameIsSaidToLackItsProject(@TempDir Path folder) throws IOException {
        Path board = Files.createFile(folder.resolve("a.kicad_pcb"));
        Path copy = folder.resolve("b.kicad_pcb");
        assertThat(KicadProjects.notes(board, copy)).isEmpty();

        Files.createFile(folder.resolve("a.kicad_pro"));
        assertThat(KicadProjects.notes(board, copy)).singleElement().asString().endsWith("b.kicad_pro");
        assertThat(KicadProjects.notes(board, board)).isEmpty();
    }
}
