package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EwdReadingTest {
    private static final String CHIP = """
            contactpad circle r 750
            основа path M0 0 L0 0 L1000 0 L1000 1000 L0 1000 Z
            #ENDOFDEFINITION#
            contactpad 0 0
            contactpad 2540 0

            основа 1000.5 5000
            основа 2100.5 5000
            #ENDOFLAYOUT#
            """;

    private final ChipFiles files;

    EwdReadingTest(@TempDir Path folder) {
        files = new ChipFiles(folder);
    }

    @Test
    void readsMicrometres() {
        Chip chip = files.read("a.ewd", CHIP + "0,0,0;100\n#ENDOFSEQUENCE#").chip();
        assertThat(chip.sources())
                .extracting(Pad::name, Pad::centre)
                .containsExactly(
                        tuple("E1", new Point(1_500_500, 5_500_000)), tuple("E2", new Point(2_600_500, 5_500_000)));
        assertThat(chip.ports()).extracting(Chip.Port::name).containsExactly("P1", "P2");
        assertThat(ChipFiles.box(chip.ports().get(1).land())).containsExactly(1790L, -750L, 3290L, 750L);
    }

    @ParameterizedTest
    @CsvSource({"2010.5, 40000", "2100.5, 100000", "9000, 300000"})
    void takesItsRulesFromTheGapBetweenElectrodes(String x, long rule) {
        NetClass rules = files.read("a.ewd", CHIP.replace("2100.5", x)).rules().standard();
        assertThat(List.of(rules.track(), rules.clearance()))
                .extracting(Rule::nanometres)
                .containsOnly(rule);
    }

    @Test
    void readsAlikeHoweverItIsSaved() {
        files.readsAlikeHoweverSaved("a.ewd", CHIP);
    }

    @Test
    void refusesALegacyCodePageByName() {
        assertThatThrownBy(() -> files.read("a.ewd", CHIP.getBytes(Charset.forName("windows-1251"))))
                .hasMessageContainingAll("a.ewd:2:1:", "save the file as UTF-8");
    }

    @Test
    void namesTheLineOfEachFault() {
        files.refuses("a.ewd", CHIP.replace("1000.5", "1000,5"), "a.ewd:7:8:", "decimal point");
        files.refuses("a.ewd", CHIP.replace("основа 2100.5", "other 2100.5"), "a.ewd:8:1:", "no shape 'other'");
        files.refuses("a.ewd", CHIP.replace("L1000 0 ", "L1000 "), "a.ewd:2:1:", "a number is expected");
        files.refuses("a.ewd", CHIP.replace("2540", "1e12"), "a.ewd:5:1:", "100 m");
        files.refuses("a.ewd", CHIP.replaceAll("основа \\d.*\n", ""), "a.ewd:7:1:", "nothing to route");
        files.refusesEveryBeginning("a.ewd", CHIP);
    }

    @Test
    void refusesASmallFileThatWouldGrowHuge() {
        String zigzag =
                IntStream.range(0, 10_000).mapToObj(i -> "L" + i + " " + i % 2).collect(Collectors.joining());
        String text =
                "z path M0 -5" + zigzag + "V-5Z\n#ENDOFDEFINITION#\n" + "z 0 0\n".repeat(100_000) + "#ENDOFLAYOUT#";
        files.refuses("a.ewd", text, "larger than the limit");
    }
}
