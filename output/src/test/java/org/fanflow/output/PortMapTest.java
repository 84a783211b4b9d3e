package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Wire;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortMapTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "`  @SUM(A1)`|`'  @SUM(A1)`",
                "`\t-2`|`\"\t'-2\"`",
                "a;+cmd|\"a;'+cmd\"",
                "a-b=c|a-b=c"
            })
    void noCellCanBeAFormula(String name, String cell) {
        Layout chip = Samples.chip();
        Wire old = chip.wires().get(0);
        Wire wire = new Wire(old.pin(), old.layer(), old.width(), old.points(), name);
        Outputs.write(
                new Layout(
                        chip.design(),
                        List.of(),
                        List.of(wire),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        chip.summary()),
                folder.resolve("a.csv"));
        assertThat(folder.resolve("a.csv")).content().contains("V1,V1,0.5,0.5," + cell + ",4.1,");
    }
}
