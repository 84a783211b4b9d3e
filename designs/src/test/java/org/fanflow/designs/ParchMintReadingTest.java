package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParchMintReadingTest {
    private static final String ENDS = """
            "source": {"component": "in", "port": "1"}, "sinks": [{"component": "клапан", "port": "1"}]""";

    private static final String PATHS = """
            "params": {"channelWidth": 100}, "paths": [{"wayPoints": [[400, 3100], [9000, 3100]]}]""";

    private static final String CHIP = """
            {"name": "chip", "version": "1.2",
            "layers": [{"id": 0, "name": "FLOW_0", "type": "FLOW"}, {"id": 1, "name": "FLOW_0", "type": "CONTROL"}],
            "components": [
            {"id": "in", "entity": "PORT", "layers": [0], "x-span": 800, "y-span": 800, "params": {"position": [0, 2700]}},
            {"id": "клапан", "entity": "VALVE", "layers": [1], "x-span": 400, "y-span": 200, "params": {"position": [5000, 3000]}},
            {"id": "air", "entity": "PORT", "layers": [1], "x-span": 800, "y-span": 800, "params": {"position": [5000, 0]},
             "ports": [{"label": "1", "layer": "FLOW", "x": 400, "y": 400}]}],
            "connections": [
            {"id": "c", "layer": 0, %s, %s},
            {"id": "n", "name": "gate", "layer": 1, "source": {"component": "air"}, "sinks": [{"component": "клапан"}]}],
            "valves": [{"componentid": "клапан", "connectionid": "c"}]}
            """.formatted(ENDS, PATHS);

    private static final String VERSION_1_0 = """
            {"name": "chip", "layers": [{"id": "f", "name": "flow"}, {"id": "k", "name": "Control"}],
            "components": [{"id": "in", "entity": "Input", "layers": ["f"]},
              {"id": "клапан", "entity": "Valve", "layers": ["f", "k"]}, {"id": "air", "entity": "Input", "layers": ["k"]}],
            "connections": [{"id": "c", "layer": "f", %s},
              {"id": "n", "name": "gate", "layer": "k", "source": {"component": "air"}, "sinks": [{"component": "клапан"}]}],
            "features": [{"id": "in", "location": {"x": 0, "y": 2700}, "x-span": 800, "y-span": 800},
              {"id": "клапан", "location": {"x": 5000, "y": 3000}, "x-span": 400, "y-span": 200},
              {"id": "air", "location": {"x": 5000, "y": 0}, "x-span": 800, "y-span": 800},
              {"id": "s", "connection": "c", "width": 100, "source": {"x": 400, "y": 3100}, "sink": {"x": 9000, "y": 3100}}]}
            """.formatted(ENDS);

    private final ChipFiles files;

    ParchMintReadingTest(@TempDir Path folder) {
        files = new ChipFiles(folder);
    }

    @Test
    void readsMicrometresFromTopLeftCorners() {
        Board board = files.read("a.json", CHIP);
        Chip chip = board.chip();
        assertThat(ChipFiles.box(chip.sources().get(0).copper())).containsExactly(5000L, 3000L, 5400L, 3200L);
        assertThat(ChipFiles.box(chip.channels().get(0))).containsExactly(350L, 3050L, 9050L, 3150L);
        assertThat(chip.ports())
                .extracting(
                        Chip.Port::name, Chip.Port::centre, port -> port.land().net())
                .containsExactly(tuple("air", new Point(5_400_000, 400_000), "gate"));
        assertThat(board.items())
                .filteredOn(item -> item.hole() != null)
                .extracting(Item::label)
                .containsExactly("punch in", "port air");
        assertThat(board.warnings()).isEmpty();
    }

    @Test
    void readsTheSameChipFromEveryVersion() {
        String version11 = CHIP.replace("1.2", "1.1")
                .replace("-span", "span")
                .replace(PATHS, "\"params\": {\"channelWidth\": 100, \"segments\": [[[400, 3100], [9000, 3100]]]}");
        List<Item> items = files.read("a.json", CHIP).items();
        assertThat(files.read("a.json", version11).items()).isEqualTo(items);
        assertThat(files.read("a.json", VERSION_1_0).items()).isEqualTo(items);
    }

    @Test
    void turnsAComponentAboutItsCentre() {
        Chip chip = files.read("a.json", CHIP.replace("[5000, 3000]", "[5000, 3000], \"rotation\": 90"))
                .chip();
        assertThat(ChipFiles.box(chip.sources().get(0).copper())).containsExactly(5100L, 2900L, 5300L, 3300L);
    }

    @Test
    void takesItsRulesFromTheControlConnections() {
        String text =
                CHIP.replace("\"gate\",", "\"gate\", \"params\": {\"channelWidth\": 30, \"connectionSpacing\": 200},");
        NetClass rules = files.read("a.json", text).rules().standard();
        assertThat(rules.track()).isEqualTo(new Rule(30_000, "channelWidth in a.json"));
        assertThat(rules.clearance()).isEqualTo(new Rule(200_000, "connectionSpacing in a.json"));
    }

    @Test
    void warnsOfAValveOffItsChannelAndOfAChannelWithNoCourse() {
        String astray = CHIP.replace("[5000, 3000]", "[5000, 5150]");
        String mapped = astray.replaceAll("\"valves\".*]", "\"valveMap\": {\"клапан\": \"c\"}");
        for (String text : List.of(astray, mapped)) {
            assertThat(files.read("a.json", text).warnings())
                    .singleElement()
                    .asString()
                    .contains("клапан is 2 mm from c");
        }
        assertThat(files.read("a.json", CHIP.replace(PATHS, "\"paths\": []")).warnings())
                .singleElement()
                .asString()
                .contains("does not say where 1 of its flow channels run");
    }

    @Test
    void refusesADesignThatIsNotPlaced() {
        files.refuses("a.json", CHIP.replace("[5000, 3000]", "[-1, -1]"), "a.json:5:1:", "not placed", "клапан");
        files.refuses("a.json", CHIP.replace("\"position\"", "\"other\""), "a.json:4:1:", "not placed");
        files.refuses(
                "a.json", CHIP.replaceAll("\"position\": \\[.*?]", "\"position\": [0, 0]"), "not placed", "one spot");
    }

    @Test
    void refusesADesignWithNothingToRoute() {
        files.refuses("a.json", CHIP.replace("CONTROL", "FLOW"), "a.json:2:", "nothing to route", "no control layer");
        String noValve = CHIP.replace("VALVE", "MIXER").replaceAll(",\n.*\"gate\".*", "],");
        files.refuses("a.json", noValve, "nothing to route", "no valves");
    }

    @Test
    void readsAlikeHoweverItIsSaved() {
        files.readsAlikeHoweverSaved("a.json", CHIP);
        files.readsAlikeHoweverSaved("a.json", VERSION_1_0);
    }

    @Test
    void namesTheLineOfEachFault() {
        files.refuses("a.json", CHIP.replace("1.2", "2.0"), "a.json:1:", "1.0 to 1.2");
        files.refuses(
                "a.json",
                CHIP.replace("{\"component\": \"air\"}", "{\"component\": \"gas\"}"),
                "a.json:10:",
                "no component 'gas'");
        files.refuses("a.json", CHIP.replace("\"x-span\": 400", "\"x-span\": \"0,4\""), "a.json:5:", "a number");
        files.refuses("a.json", CHIP.replace("\"layer\": 1", "\"layer\": 7"), "a.json:10:", "no layer '7', only 0, 1");
        files.refusesEveryBeginning("a.json", CHIP);
    }
}
