package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class MicroDropReadingTest {
    private static final String MILLIMETRES = "width='50mm' height='20mm' viewBox='0 0 50 20'";
    private static final String SQUARE = "<path id='электрод' data-channels='7' d='M1,2H4V5H1Z'/>";

    private final ChipFiles files;

    MicroDropReadingTest(@TempDir Path folder) {
        files = new ChipFiles(folder);
    }

    private static String svg(String size, String shapes) {
        return """
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" %s>
                <g inkscape:groupmode="layer" inkscape:label="Device">
                %s
                </g>
                <g inkscape:groupmode="layer" inkscape:label="Connections"><path d="M0 0L9 9L0 9Z"/></g>
                </svg>
                """.formatted(size, shapes);
    }

    private Item only(String size, String shape) {
        List<Pad> sources = files.read("a.svg", svg(size, shape)).chip().sources();
        assertThat(sources).hasSize(1);
        return sources.get(0).copper();
    }

    @ParameterizedTest
    @CsvSource({"xMidYMid meet, 4000", "xMidYMid slice, 8000"})
    void aPageOfOtherProportionsIsFittedOrFilled(String aspect, long right) {
        String size = "width='100mm' height='20mm' viewBox='0 0 50 20' preserveAspectRatio='" + aspect + "'";
        assertThat(ChipFiles.box(only(size, SQUARE)).get(2)).isEqualTo(right);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path d='M1,2 4,2 4,5 1,5z'/>",
                "<path d='m1 2 3 0 0 3-3 0z'/>",
                "<path d='M1 2h3v3h-1.5-1.5'/>",
                "<path d='M.1e1 2C2 2 3 2 4 2V5Q2 5 1 5Z'/>",
                "<polygon points='1,2 4,2 4,5 1,5'/>",
                "<rect x='1' y='2' width='3px' height='3'/>",
                "<g transform='translate(1,2)'><rect transform='scale(3)' width='1' height='1'/></g>",
                "<rect transform='translate(4 2) rotate(90)' width='3' height='3'/>",
                "<rect transform='rotate(180,2,2.5)' width='3' height='3'/>",
                "<rect transform='matrix(0,3,-1,0,4,2)' width='1' height='3'/>"
            })
    void readsEveryWayToDrawASquare(String shape) {
        Item square = only(MILLIMETRES, shape);
        assertThat(ChipFiles.box(square)).containsExactly(1000L, 2000L, 4000L, 5000L);
        assertThat(square.shape().core().getArea()).isCloseTo(9e12, within(1e7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<circle cx='5' cy='5' r='2'/>                           | 12.566 | 5",
                "<ellipse cx='5' cy='5' rx='2' ry='1'/>                  |  6.283 | 5",
                "<path d='M5 5h2a2 2 0 01-2 2z'/>                        |  3.142 | 5.849",
                "<path d='M5 5h2a2 2 0 1 0-2 2z'/>                       |  9.425 | 4.717",
                "<path d='M3 5A1 1 0 0 1 7 5z'/>                         |  6.283 | 4.151",
                "<path d='M5 3A2 1 90 0 1 5 7A2 1 90 0 1 5 3z'/>         |  6.283 | 5",
                "<path d='M0 0h4v4h-4zm1 1h2v2h-2z'/>                    | 12     | 2"
            })
    void readsCurvesAndHoles(String shape, double squareMillimetres, double centroidY) {
        Geometry core = only(MILLIMETRES, shape).shape().core();
        assertThat(core.getArea() / 1e12).isCloseTo(squareMillimetres, within(0.01));
        assertThat(core.getCentroid().getY() / 1e6).isCloseTo(centroidY, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "width='5cm' height='2cm' viewBox='0 0 100 40'   | 1500 | 0",
                "width='1in' viewBox='0,0,100,100'               |  762 | 0",
                "width='96' height='96'                          |  794 | 1",
                "width='50mm' height='50mm'                      |  794 | 1",
                "width='192px' height='192px' viewBox='0 0 96 96'| 1588 | 1",
                "inkscape:version='0.48.4 r9939'                 |  847 | 1"
            })
    void findsTheScaleOrWarnsOfItsGuess(String size, double micrometres, int warnings) {
        assertThat(only(size, SQUARE).shape().bounds().getWidth() / 1000).isCloseTo(micrometres, within(1.0));
        assertThat(files.read("a.svg", svg(size, SQUARE)).warnings()).hasSize(warnings);
    }

    @Test
    void groupsElectrodesThatShareAChannel() {
        String shapes = Stream.of("7", "8", "9, 07", "", "9")
                .map(channels -> "<rect width='1' height='1' data-channels='" + channels + "'/>")
                .collect(Collectors.joining());
        assertThat(files.read("a.svg", svg(MILLIMETRES, shapes)).chip().sources())
                .extracting(source -> source.copper().net())
                .containsExactly("channel 9", "channel 8", "channel 9", "E4", "channel 9");
    }

    @Test
    void readsAlikeHoweverItIsSaved() {
        files.readsAlikeHoweverSaved("a.svg", svg(MILLIMETRES, SQUARE));
        String declared = "<?xml version='1.0' encoding='windows-1251'?>" + svg(MILLIMETRES, SQUARE);
        assertThat(files.read("a.svg", declared.getBytes(Charset.forName("windows-1251")))
                        .chip()
                        .sources())
                .extracting(Pad::name)
                .containsExactly("электрод");
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(files.folder().resolve("other.xml"), SQUARE);
        String type = "<!DOCTYPE svg [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>";
        files.refuses("a.svg", type + svg(MILLIMETRES, "&other;"), "a.svg:3:", "not valid XML");
        Path damaged = Files.writeString(files.folder().resolve("damaged.dtd"), "<!no type at all");
        String external = "<!DOCTYPE svg SYSTEM '" + damaged.toUri() + "'>";
        assertThat(files.read("a.svg", external + svg(MILLIMETRES, SQUARE))
                        .chip()
                        .sources())
                .hasSize(1);
    }

    @Test
    void namesTheLineOfEachFault() {
        files.refuses(
                "a.svg",
                svg(MILLIMETRES, SQUARE).replace("Device", "Layer 1"),
                "a.svg:1:",
                "only Layer 1, Connections");
        files.refuses("a.svg", svg(MILLIMETRES, ""), "a.svg:1:", "nothing to route");
        files.refuses("a.svg", svg(MILLIMETRES, "<path d='M0 0L1 1'/>"), "a.svg:3:", "no area");
        files.refuses("a.svg", svg(MILLIMETRES, "<rect width='1,5' height='1'/>"), "a.svg:3:", "plain number");
        files.refuses("a.svg", svg(MILLIMETRES, "<use href='#a'/>"), "a.svg:3:", "clone");
        files.refuses("a.svg", svg(MILLIMETRES, "<g>".repeat(200)), "a.svg:3:", "limit");
        files.refusesEveryBeginning("a.svg", svg(MILLIMETRES, SQUARE));
    }
}
