package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
        Outputs.write(Samples.chip(name), folder.resolve("a.csv"));
        assertThat(folder.resolve("a.csv")).content().contains("V1,V1,0.5,0.5," + cell + ",4.1,");
    }
}
