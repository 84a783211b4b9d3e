package org.fanflow.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fanflow.output.Samples.mm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gerber, and the Excellon file that goes with it. */
class GerberTest {
    private final Layout board = new Samples().part("U1", 10, 20, "D0").layout();

    @TempDir
    Path folder;

    @Test
    void eachLayerWithNewCopperHasAFile() throws IOException {
        assertThat(write(board).files())
                .containsExactly(file("x-L1_F_Cu.gbr"), file("x-L2_In_1.gbr"), file("x-L3_B_Cu.gbr"));
        assertThat(folder.toFile().list()).hasSize(3);
        assertThat(lines("x-L2_In_1.gbr"))
                .contains("%TF.FileFunction,Copper,L2,Inr*%")
                .noneMatch(line -> line.endsWith("D01*"));
        assertThat(lines("x-L3_B_Cu.gbr"))
                .containsSubsequence("%TF.FileFunction,Copper,L3,Bot*%", "%FSLAX46Y46*%", "%MOMM*%", "%ADD10C,0.0889*%")
                .containsSequence("D10*", "%TO.N,D0*%", "X11500000Y-20500000D02*", "X11500000Y-19000000D01*")
                .containsSequence("%TA.AperFunction,ViaPad*%", "%ADD11C,0.45*%")
                .endsWith("D11*", "%TO.N,D0*%", "X11500000Y-20500000D03*", "%TD*%", "M02*");
    }

    @Test
    void chipGetsWholeLayers() throws IOException {
        assertThat(write(Samples.chip()).files()).containsExactly(file("x-L1_flow.gbr"), file("x-L2_control.gbr"));
        assertThat(lines("x-L1_flow.gbr")).contains("%TF.FileFunction,Other,flow*%");
        assertThat(lines("x-L2_control.gbr"))
                .containsSequence("%TO.N,V1*%", "G36*")
                .containsOnlyOnce("G37*")
                .anyMatch(line -> line.startsWith("X0Y-1000000"))
                .anyMatch(line -> line.startsWith("X6000000Y-500000"));
    }

    @Test
    void fileOfAnEarlierRunIsKeptAndPointedOut() {
        write(board);
        Written second =
                write(new Samples().wire("A", "B.Cu", mm(0, 0), mm(1, 0)).layout());

        assertThat(second.files()).containsExactly(file("x-L3_B_Cu.gbr"));
        assertThat(second.warnings()).hasSize(2).first().asString().startsWith(file("x-L1_F_Cu.gbr") + " was there");
        assertThat(write(new Samples().layout()).warnings()).contains("there is no new copper, so no file was written");
    }

    @Test
    void faultInTheLastLayerLeavesTheFirstAsItWas() throws IOException {
        Files.writeString(file("x-L1_F_Cu.gbr"), "old");
        Layout tooFar = new Samples()
                .part("U1", 0, 0, "A")
                .wire("B", "B.Cu", mm(0, 0), mm(10_000, 0))
                .layout();

        assertThatThrownBy(() -> write(tooFar)).hasMessageContainingAll("x-L3_B_Cu.gbr", "more than 10 m");
        assertThat(file("x-L1_F_Cu.gbr")).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void checkLooksAtEveryLayersFile() throws IOException {
        Files.createDirectory(file("x-L3_B_Cu.gbr"));

        assertThatThrownBy(() -> Outputs.check(board.design(), file("x.gbr")))
                .isInstanceOf(DesignException.class)
                .hasMessageEndingWith("x-L3_B_Cu.gbr: cannot be written: it is a folder");
    }

    @Test
    void netCannotEndItsAttribute() throws IOException {
        write(new Samples()
                .wire("*%\nM02*,\\Ш\uD83D\uDE00", "F.Cu", mm(0, 0), mm(1, 0))
                .layout());

        assertThat(lines("x-L1_F_Cu.gbr"))
                .contains("%TO.N,\\u002A\\u0025\\u000AM02\\u002A\\u002C\\u005C\\u0428\\U0001F600*%");
    }

    @Test
    void drillsEachHoleOnceWithDecimalPoints() throws IOException {
        Layout layout = new Samples()
                .via("A", mm(10, 2))
                .via("A", mm(10, 2))
                .via("B", mm(-0.000001, -3))
                .layout();

        assertThat(Outputs.write(layout, file("x.drl")).warnings()).isEmpty();
        assertThat(lines("x.drl"))
                .startsWith("M48")
                .contains("METRIC", "; #@! TF.FileFunction,Plated,1,3,PTH")
                .endsWith("T1C0.2", "%", "G90", "G05", "T1", "X10.0Y-2.0", "X-0.000001Y3.0", "M30");
        assertThat(Outputs.write(Samples.chip(), file("x.drl")).warnings())
                .containsExactly("there are no new vias to drill");
    }

    private Written write(Layout layout) {
        return Outputs.write(layout, file("x.gbr"));
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name), US_ASCII);
    }
}
