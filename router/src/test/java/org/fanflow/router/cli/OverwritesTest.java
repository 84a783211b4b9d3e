package org.fanflow.router.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
