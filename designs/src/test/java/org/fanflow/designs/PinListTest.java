package org.fanflow.designs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinListTest extends KicadFiles {
    private static final String CLEAN = "name,x,y,net,diameter\nA1,0,0,Шина,0.4\nA2,0.8,0,GND,0.4\nB1,0,1.25,,0.4\n";

    @Override
    Board read(String text) {
        return (Board) Designs.read(write("a.csv", text));
    }

    private static String unescaped(String text) {
        return text.replace("/n", "\n").replace("/t", "\t").replace("/r", "\r");
    }

    private static List<Pad> pads(Board board) {
        return board.parts().get(0).pads();
    }

    @Test
    void theListBecomesOneBarePart() {
        Board board = read(CLEAN);

        assertThat(pads(board))
                .extracting(Pad::name, Pad::centre, pad -> pad.copper().net(), Pad::leaves)
                .containsExactly(
                        tuple("A1", at(0, 0), "Шина", true),
                        tuple("A2", at(0.8, 0), "GND", true),
                        tuple("B1", at(0, 1.25), "", false));
        assertThat(pads(board).get(0).copper().shape().radius()).isEqualTo(200_000);
        assertThat(KicadSource.isBare(board)).isTrue();
        assertThat(board.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFNAME ; X ; Y ; NET ; DIAMETER/r/nA1;0;0;Шина;0,4/r/n;;;;/r/nA2;0,8;0;GND;0,4/r/nB1;0;1,250;NC;,4",
                "sep=;/n\"Part; 0.8 mm pitch\"/n/nBall;Pin name;X [µm];Y [µm];Net;Pad size/nA1;a;0;0;Шина;400/n"
                        + "A2;b;800;0;GND;400/nB1;c;0;1.250,0;-;400/nTotal: 3 balls/n",
                "name,x,y,net,diameter/rA1,0,0,\"Шина\",\"0,4\"/rA2,\"0,8\",0,GND,\"0,4\"/rB1,0,\"1,25\",,\"0,4\"/r",
                "Net/tY_mm/tX_mm/tPin No./tDia (um)/nШина/t0/t0/tA1/t400/nGND/t0/t8E-01/tA2/t400/n/t1.25/t0/tB1/t400",
                "All sizes in microns/npin  x  y  d  signal/nA1  0  0  400  Шина/nA2  800  0  400  GND/nB1  0  1250  400",
                "pad,x,y up,net,ø/n,(cm),(cm),,mm/nA1,0,0,Шина,0.4/nA2,0.08,0,GND,0.4/nB1,0,−0.125,N/C,0.4",
                "name|x|y|net|diameter|unit/nA1|0|0|Шина|0.4|mm/nA2|800|0|GND|400|um/nB1|0|1.25 mm||400|um",
                "Pin x and y/nname,x,y,net,d/n,-,-,,-/nA1,0,0,Шина,0.4/nA2,0.8,0,GND,0.4/nB1,0,1.25,,0.4/nTotal,0.8,1.25,,1.2",
                "A1,0,0,Шина,0.4/nA2,0.8,0,GND,0.4/nB1,0,1.25,,0.4,,,"
            })
    void aListAsPeopleSaveItGivesTheSamePins(String text) {
        assertThat(pads(read(unescaped(text)))).isEqualTo(pads(read(CLEAN)));
    }

    @Test
    void wideTextIsReadAndALegacyCodePageOnlyWhereItCannotMatter() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path wide = Files.write(folder.resolve("wide.csv"), CLEAN.getBytes(UTF_16));
        Path title = Files.write(
                folder.resolve("title.csv"), "Выводы\npin;x (µm);y (µm)\n1;0;0\n2;800;0".getBytes(cyrillic));
        Path names = Files.write(folder.resolve("names.csv"), CLEAN.getBytes(cyrillic));

        assertThat(pads((Board) Designs.read(wide))).isEqualTo(pads(read(CLEAN)));
        assertThat(pads((Board) Designs.read(title)).get(1).centre()).isEqualTo(at(0.8, 0));
        assertThatThrownBy(() -> Designs.read(names))
                .hasMessageContaining("names.csv:2:8: this text is in a legacy code page");
    }

    @Test
    void whatIsAssumedIsSaid() {
        Board board = read("pin,x,y,bank\nA1,0,0.8,1\nA2,0.8,0.8,1\nB1,0,0,2\n");

        assertThat(pads(board).get(2).copper().net()).isEqualTo("Net-(U1-PadB1)");
        assertThat(pads(board).get(2).copper().shape().radius()).isEqualTo(200_000);
        assertThat(String.join("\n", board.warnings()))
                .contains("half of the pitch: 0.4 mm", "seen from below", "not read: bank");
    }

    @Test
    void aNetCalledSumIsNoTotalAndWhatIsSkippedIsNamed() {
        Board board = read("net,pin,x,y,d\nSUM,A1,0,0,0.4\nCARRY,A2,1,0,0.4\nTotal,,1,0\n");

        assertThat(pads(board)).extracting(pad -> pad.copper().net()).containsExactly("SUM", "CARRY");
        assertThat(board.warnings()).containsExactly("a.csv: rows that are remarks, not pins: 'Total'");
    }

    @Test
    void inIsAUnitOnlyWhereATitleSaysSo() {
        String table = "\npin,x,y\n1,0,0\n2,0.2,0\n";

        assertThat(pads(read("Units: in,," + table)).get(1).centre()).isEqualTo(at(5.08, 0));
        assertThat(pads(read("Units in mm" + table)).get(1).centre()).isEqualTo(at(0.2, 0));
    }

    @Test
    void namesStayTextInTheBoardThatIsMade() {
        assertThat(pads(read("name,x,y,net\n\"a\"\") (b\\\",0,0,\"x,\"\"y\"\nc,1,0,d"))
                        .get(0))
                .extracting(Pad::name, pad -> pad.copper().net())
                .containsExactly("a\") (b\\", "x,\"y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,x,y/nA1,0,0/nA2,0,8,0                   | a.csv:3:8: this row has 4 cells, but there are only 3 columns; a decimal comma
            name;x (um);y (um)/nA1;0;0/nA2;1.200;0       | a.csv:3:4: the '.' in 1.200 may mark decimals or thousands
            name;x;y/nA1;0.5;0/nA2;1,300;0               | a.csv:3:4: '1,300' is not a number with a decimal point
            name,x,y/nA1,0,0/nA2,800,0                   | a.csv:3:1: the pins A1 and A2 are the nearest, and 800 apart
            name,x,y/nA1,0,0/nA2,0.05,0                  | which is no usual pitch in mm
            name,x,y/nA1,0,0/nA2,8000,0                  | a.csv:3:4: '8000' is beyond the limit of 1 m
            name,x,y,diameter/nA1,0,0,400/nA2,0.8,0,400  | a.csv:3:1: the pins A1 and A2 overlap
            name,x,y/nA1,0,0/nA2,0,0                     | a.csv:3:1: the pins A1 and A2 are in the same place
            name,x,y/nA1,0,0/nA1,1,0                     | a.csv:3:1: there are two pins called A1
            name,x,y/nA1,0,0/nA2,1,0/nA3                 | a.csv:4:1: this row has no x
            name,x,y/nA1,0,0/nA2,01.Aug,0                | a.csv:3:4: '01.Aug' is not a length
            name,x,y,net/nA1,0,0,a/nA2,1,0,"b            | a.csv:3:8: this cell has no closing quote
            name,x,y,x/nA1,0,0,0                         | a.csv:1:10: the columns 'x' and 'x' mean the same
            name,x,y/n/n                                 | a.csv:1:1: the table has no pins
            Nom,Abscisse,Ordonnée/nA1,0,0/nA2,1,0        | a.csv:1:1: no row names the columns
            A1,0,0,0.4/nA2,1,0,0.4                       | a.csv:1:8: this number may be a net or a diameter
            mm or mil/nname,x,y/nA1,0,0/nA2,1,0          | a.csv:2:1: the text above mentions the units [mm, mil]
            """)
    void whatCouldBeMisreadIsRefusedWithItsPlace(String text, String message) {
        assertRefused(unescaped(text), message);
    }
}
