package org.fanflow.designs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of every format, as editors, other systems and accidents leave it. */
class SavedFilesTest extends KicadFiles {
    static final List<String> SAMPLES = List.of(
            "nine.grid",
            "board.kicad_pcb",
            "four.kicad_mod",
            "board.dsn",
            "pins.csv",
            "chip.ewd",
            "device.svg",
            "balls.json",
            "chip.json",
            "valve.parchmint.json");

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void readsAlikeInEveryEncodingAndLineEnding(String name) throws IOException {
        String text = sample(name);
        String clean = describe(name, text.getBytes(UTF_8));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            for (String saved :
                    List.of("\uFEFF" + text.replace("\n", " \r\n"), text.replace('\n', '\r'), text.strip())) {
                assertThat(describe(name.toUpperCase(Locale.ROOT), saved.getBytes(Charset.forName(charset))))
                        .isEqualTo(clean);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"board.kicad_pcb", "board.dsn", "pins.csv", "balls.json"})
    void keepsNamesInOtherScripts(String name) throws IOException {
        String text = sample(name);
        assertThat(describe(name, text.replace("INIT", "Сброс复位İ").getBytes(UTF_8)))
                .contains("Сброс复位İ")
                .isEqualTo(describe(name, text.getBytes(UTF_8)).replace("INIT", "Сброс复位İ"));
        assertRefused(
                name, text.replace("INIT", "Zurück").getBytes(Charset.forName("windows-1252")), "legacy code page");
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void refusesWhatACrashOrAMergeLeft(String name) throws IOException {
        String text = sample(name);
        int second = text.indexOf('\n') + 1;
        byte[] zeroed = (text + "\n".repeat(5000)).getBytes(UTF_8);
        Arrays.fill(zeroed, 4000, 4100, (byte) 0);
        assertRefused(name, zeroed, "there is a zero byte here");
        assertRefused(
                name,
                (text.substring(0, second) + "<<<<<<< HEAD\n" + text.substring(second)).getBytes(UTF_8),
                ":2:1: a merge conflict");
        assertRefused(name, " \r\n".getBytes(UTF_8), "the file is empty");
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void refusesAFolderAndEveryOtherKindOfFile(String name) throws IOException {
        for (String other : SAMPLES) {
            if (!other.endsWith(name.substring(name.lastIndexOf('.')))) {
                assertRefused(name, sample(other).getBytes(UTF_8), name + ":");
            }
        }
        Path subfolder = Files.createDirectory(folder.resolve("sub" + name));
        assertThatThrownBy(() -> Designs.read(subfolder)).hasMessageContaining("this is a folder");
    }

    @Test
    void passesOverATerminatorAtTheVeryEnd() throws IOException {
        String text = sample("board.dsn");
        assertThat(describe("a.dsn", (text + "\0").getBytes(UTF_8))).isEqualTo(describe("a.dsn", text.getBytes(UTF_8)));
    }

    @Test
    void namesTheSlipsOfEditingJsonByHand() throws IOException {
        String text = sample("balls.json");
        assertRefused(
                "a.json",
                ("// mine\n" + text).getBytes(UTF_8),
                ":1:1: this is not valid JSON: it cannot have comments");
        assertRefused("a.json", text.replace("0.2}", "0.2, }").getBytes(UTF_8), "delete the comma before this bracket");
        assertRefused(
                "a.json", text.replace("0.2}", "0.2, \"track\": 0.05}").getBytes(UTF_8), "\"track\" is given twice");
    }

    @Test
    void showsWhatCannotBeSeen() throws IOException {
        assertRefused(
                "a.kicad_mod",
                sample("four.kicad_mod").replace("(pad A1", "(pad\u00A0A1").getBytes(UTF_8),
                ":5:7: this is a no-break space");
        assertRefused("a.csv", "name,x,y\nA1,1\u200B,\"0\n1\"".getBytes(UTF_8), "'1<U+200B>' is not a length");
        assertThatThrownBy(() -> describe("a.csv", ("name,x,y\nA1,0," + "y".repeat(5000)).getBytes(UTF_8)))
                .message()
                .hasSizeLessThan(700)
                .endsWith("is not a length");
    }

    @Test
    void readsWhatWasTypedAtFullWidth() throws IOException {
        String pins = sample("pins.csv");
        assertThat(describe(
                        "a.csv",
                        pins.replace("-0.75", "－０．７５").replace("(mm)", "（㎜）").getBytes(UTF_8)))
                .isEqualTo(describe("a.csv", pins.getBytes(UTF_8)));
        String chip = sample("valve.parchmint.json");
        assertThat(describe("a.json", chip.replace("\"PORT\"", "\"Ｐｏｒｔ.\"").getBytes(UTF_8)))
                .isEqualTo(describe("a.json", chip.getBytes(UTF_8)));
    }

    @Test
    void warnsOfANetClassThatIsNotDefined() throws IOException {
        write("a.kicad_pro", sample("board.kicad_pro").replace("\"INIT\": \"Data\"", "\"INIT\": \"data\""));
        Board board = read(sample("board.kicad_pcb"));
        assertThat(board.rules().classOf("INIT").name()).isEqualTo("Default");
        assertThat(board.warnings()).singleElement().asString().contains("does not define", "'data'");
    }

    @ParameterizedTest
    @CsvSource({"Net-(R1), Net-(R1)", "Net-(R1), Net-R1", "+3V3, +3V3", "D+, D+", "D+, DDD", "(A|B), B", "A), A)"})
    void looksPlainPatternsUpWithoutChangingWhatTheyMatch(String pattern, String net) throws IOException {
        write("a.kicad_pro", sample("board.kicad_pro").replace("/D*1", pattern));
        Rules rules = read(sample("board.kicad_pcb").replace("/DQ1", net).replace("GND", net + "2"))
                .rules();
        assertThat(rules.classOf(net).name()).isEqualTo("Data");
        assertThat(rules.classOf(net + "2").name()).isEqualTo("Default");
    }

    @Test
    void neitherReadsADocumentTypeNorPrintsItsFaults() throws IOException {
        String svg = sample("device.svg");
        String type = "<!DOCTYPE svg [<!-- it's > --><!ENTITY own SYSTEM \""
                + write("own.txt", "<rect width='1' height='1'/>").toUri() + "\">]>";
        String typed = svg.replace("<svg ", type + "<svg ");
        assertThat(describe("a.svg", typed.getBytes(UTF_8))).isEqualTo(describe("a.svg", svg.getBytes(UTF_8)));
        assertRefused("a.svg", typed.replace("</g>", "&own;</g>").getBytes(UTF_8), "not declared");

        PrintStream usual = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed));
        try {
            for (int length = 1; length < type.length(); length++) {
                assertRefused("a.svg", type.substring(0, length).getBytes(UTF_8), "a.svg:1:");
            }
        } finally {
            System.setErr(usual);
        }
        assertThat(printed.size()).isZero();
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/samples", name));
    }

    private void assertRefused(String name, byte[] bytes, String message) {
        assertThatThrownBy(() -> describe(name, bytes))
                .isInstanceOf(DesignException.class)
                .hasMessageContaining(message);
    }

    private String describe(String name, byte[] bytes) throws IOException {
        Design design = Designs.read(Files.write(folder.resolve(name), bytes));
        if (design instanceof Grid grid) {
            return grid.width() + new String(grid.points(), UTF_8);
        }
        return ((Board) design)
                .items().stream()
                        .map(item -> item.label() + item.shape() + new TreeSet<>(item.layers()) + item.net())
                        .collect(Collectors.joining("\n"));
    }
}
