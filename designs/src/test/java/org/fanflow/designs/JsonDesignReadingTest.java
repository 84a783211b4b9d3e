package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonDesignReadingTest {
    private static final String BALLS = """
            {"format": "fanflow-design", "version": 1, "units": "mm",
            "layers": ["top", {"name": "ground", "plane": true}, "bottom"], "planes": ["ЗЕМЛЯ"],
            "outline": [[-9, -9], [9, -9], [9, 9], [-9, 9]],
            "rules": {"track": 0.1, "clearance": 0.125, "via": 0.4},
            "pins": [{"name": "A1", "at": [0, 0], "diameter": 0.4},
            {"name": "A2", "at": [1, 0], "diameter": 0.4, "net": "ЗЕМЛЯ"},
            {"name": "A3", "at": [2, 0], "diameter": 0.4, "net": ""}],
            "obstacles": [{"polygon": [[0, 0], [1, 0], [0, 1]], "at": [4, 4], "layers": ["bottom"], "keep_out": true}]}
            """;

    private static final String CHIP = """
            {"format": "fanflow-design", "version": 1, "units": "um", "rules": {"track": 50, "clearance": 80},
            "pins": [{"name": "v", "at": [0, 0], "size": [400, 200]}],
            "ports": [{"name": "p", "at": [0, 5000], "diameter": 800, "punched": true, "net": "v"}],
            "channels": [{"width": 100, "points": [[-3000, 0], [3000, 0]]}],
            "punches": [{"at": [3000, 0], "diameter": 800}], "obstacles": [{"at": [900, 900], "diameter": 80}]}
            """;

    private final ChipFiles files;

    JsonDesignReadingTest(@TempDir Path folder) {
        files = new ChipFiles(folder);
    }

    @Test
    void readsRoundPinsWithNoPortsAsABoard() {
        Board board = files.read("a.json", BALLS);
        assertThat(board.chip()).isNull();
        assertThat(board.layers()).extracting(Layer::plane).containsExactly(false, true, false);
        assertThat(board.parts().get(0).pads())
                .extracting(pad -> pad.copper().net(), Pad::leaves)
                .containsExactly(tuple("A1", true), tuple("ЗЕМЛЯ", true), tuple("", false));
        assertThat(board.zones()).extracting(Zone::net).containsExactly("ЗЕМЛЯ");
        assertThat(board.rules().standard().via()).isEqualTo(new Rule(400_000, "rules in a.json"));
        assertThat(board.items().get(3).layers()).containsExactly("bottom");
        assertThat(ChipFiles.box(board.items().get(3))).containsExactly(4000L, 4000L, 5000L, 5000L);
    }

    @Test
    void readsPortsAndChannelsAsAChip() {
        Chip chip = files.read("a.json", CHIP).chip();
        assertThat(ChipFiles.box(chip.sources().get(0).copper())).containsExactly(-200L, -100L, 200L, 100L);
        assertThat(chip.ports().get(0).land().hole()).isNotNull();
        assertThat(ChipFiles.box(chip.channels().get(0))).containsExactly(-3050L, -50L, 3050L, 50L);
    }

    @Test
    void letsTheKindOverruleTheShapes() {
        String lands = BALLS.replace("\"diameter\": 0.4", "\"size\": [0.4, 0.4]");
        files.refuses("a.json", lands, "a.json:2:", "\"kind\": \"board\"");
        assertThat(files.read("a.json", lands.replace("\"units\"", "\"kind\": \"board\", \"units\""))
                        .chip())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"mm, 1000000", "um, 1000", "mil, 25400", "in, 25400000"})
    void scalesByItsUnit(String unit, long nanometres) {
        Board board = files.read("a.json", BALLS.replace("\"mm\"", '"' + unit + '"'));
        assertThat(board.parts().get(0).pads().get(1).centre()).isEqualTo(new Point(nanometres, 0));
    }

    @Test
    void readsAlikeHoweverItIsSaved() {
        files.readsAlikeHoweverSaved("a.json", BALLS);
        files.readsAlikeHoweverSaved("a.json", CHIP);
    }

    @Test
    void namesTheLineOfEachFault() {
        files.refuses("a.json", BALLS.replace("\"units\": \"mm\",", ""), "a.json:1:1:", "\"units\" is missing");
        files.refuses("a.json", BALLS.replace("\"version\": 1", "\"version\": 2"), "a.json:1:", "version 2");
        files.refuses("a.json", BALLS.replace("[1, 0], \"d", "[1,5, 0], \"d"), "a.json:6:", "two numbers");
        files.refuses("a.json", BALLS.replace("[2, 0]", "[2000, 0]"), "a.json:7:", "A3 lies outside the outline");
        files.refuses("a.json", BALLS.replace("A3", "A1"), "a.json:7:", "used twice");
        files.refuses("a.json", BALLS.replace("[\"bottom\"]", "[\"back\"]"), "a.json:8:", "only top, ground, bottom");
        files.refuses("a.json", CHIP.replace("\"track\": 50", "\"track\": 0"), "a.json:1:", "more than 0");
        files.refuses("a.json", CHIP.replace("\"net\": \"v\"", "\"net\": \"w\""), "a.json:3:", "has no pin");
        files.refuses("a.json", "{\"pins\": 3, \"escaped\": 3}", "a routed layout");
        files.refuses("a.json", "{}", "neither a fanflow design");
        files.refuses("a.json", "[" + "0,".repeat(1_000_000) + "0]", "more values than the limit");
        files.refusesEveryBeginning("a.json", BALLS);
    }

    /** A member that the reader does not know makes it list those that it does. */
    @ParameterizedTest
    @ValueSource(strings = {"format", "pins", "ports", "channels", "punches", "obstacles"})
    void knowsTheSameMembersAsTheSchema(String list) {
        Json schema = Json.parse(Input.load(Path.of("../docs/design.schema.json"), 1));
        boolean top = list.equals("format");
        Json object = top ? schema : schema.get("properties").get(list).get("items");
        Set<String> members = new HashSet<>(object.find("properties").members().keySet());
        if (object.find("$ref").exists()) {
            members.addAll(
                    schema.get("$defs").get("shape").get("properties").members().keySet());
        }
        String opening = top ? "{\"format\"" : '"' + list + "\": [{";
        String text = CHIP.replace(opening, opening.replace("{", "{\"typo\": 1, "));
        assertThatThrownBy(() -> files.read("a.json", text))
                .hasMessageContaining("\"typo\" is not known here")
                .satisfies(
                        fault -> assertThat(fault.getMessage().split("only ")[1].split(", "))
                                .containsExactlyInAnyOrderElementsOf(members));
    }
}
