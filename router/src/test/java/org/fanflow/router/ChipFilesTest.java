package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Design;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples from file to file, and the formats that only chips have. */
class ChipFilesTest {
    private static final Path VALVES = Path.of("../designs/examples/valves.parchmint.json");

    @TempDir
    Path folder;

    private static Layout route(Design design) {
        return EscapeRouter.builder().build().route(design);
    }

    private String written(Layout layout, String name) throws IOException {
        Outputs.write(layout, folder.resolve(name));
        return Files.readString(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"valves.parchmint.json", "electrodes.json"})
    void routesAndDrawsEachExample(String name) throws IOException {
        Layout layout = route(Designs.read(VALVES.resolveSibling(name)));
        assertThat(layout.left()).isEmpty();
        assertThat(layout.summary().warnings()).isEmpty();
        Sketch.assertJoined(layout);
        assertThat(written(layout, "a.svg"))
                .contains("Port with a line", ">" + layout.wires().get(0).pin().name() + "<");
    }

    @Test
    void aTrackInTheWrongUnitIsRefused() {
        EscapeRouter router = EscapeRouter.builder().track(40_000_000).build();

        assertThatThrownBy(() -> router.route(Designs.read(VALVES)))
                .isInstanceOf(DesignException.class)
                .hasMessageContainingAll("--track 40", "40um");
    }

    @Test
    void whatOnlyABoardCanUseIsNotDroppedInSilence() {
        Layout layout = EscapeRouter.builder()
                .via(300_000)
                .constraints(Constraints.DEFAULT.pair("pump1", "pump2"))
                .build()
                .route(Designs.read(VALVES));

        assertThat(layout.summary().warnings())
                .containsExactly("not applied, since this is a chip: --via, --constraints");
    }

    @Test
    void writesParchMintThatHoldsEachLineToItsNewPort() throws IOException {
        Layout layout = route(Designs.read(VALVES));
        String text = written(layout, "a.parchmint.json");
        assertThat(text).containsOnlyOnce("\"id\" : \"select_a\"").contains("[ [ 4500, 1500 ],", "[ 5000, 6900 ] ]");
        Board again = (Board) Designs.read(folder.resolve("a.parchmint.json"));
        assertThat(again.items())
                .extracting(Item::shape)
                .isEqualTo(((Board) layout.design())
                        .items().stream().map(Item::shape).toList());
        Map<String, String> ports = new HashMap<>();
        layout.wires().forEach(wire -> ports.put(wire.port(), wire.pin().net()));
        assertThat(again.chip().ports())
                .allSatisfy(port -> assertThat(port.land().net().replace("_line", ""))
                        .isEqualTo(ports.getOrDefault(port.name(), "")));
    }

    @Test
    void keepsTheOldConnectionsOfANetThatItCouldNotRoute() throws IOException {
        Layout layout = EscapeRouter.builder().reservePorts("c?").build().route(Designs.read(VALVES));
        assertThat(layout.escaped()).isBetween(1, 2);
        written(layout, "a.parchmint.json");
        assertThat(((Board) Designs.read(folder.resolve("a.parchmint.json")))
                        .chip()
                        .sources())
                .filteredOn(source -> source.copper().net().startsWith("select"))
                .hasSize(8);
    }

    @Test
    void writesFeaturesForVersionOneAndReachesTheInletOfAComponent() throws IOException {
        Path file = Files.writeString(folder.resolve("old.json"), """
                {"name": "old", "layers": [{"id": "k", "name": "control"}],
                "components": [{"id": "air", "entity": "Input", "layers": ["k"]},
                  {"id": "pump", "entity": "Pump", "layers": ["k"], "ports": [{"label": "a", "x": 500, "y": 0}]}],
                "connections": [{"id": "n", "layer": "k", "source": {"component": "air"}, "sinks": [{"component": "pump", "port": "a"}]}],
                "features": [{"id": "air", "location": {"x": 100, "y": 0}, "x-span": 800, "y-span": 800},
                  {"id": "pump", "location": {"x": 0, "y": 4000}, "x-span": 1000, "y-span": 1.50e3},
                  {"id": "stale", "connection": "n", "width": 60, "source": {"x": 0, "y": 0}, "sink": {"x": 1, "y": 1}}]}
                """);
        assertThat(written(route(Designs.read(file)), "a.parchmint.json").replaceAll("\\s", ""))
                .doesNotContain("stale")
                .contains("1.50e3", "\"width\":60", "\"source\":{\"x\":500,\"y\":400},\"sink\":{\"x\":500,\"y\":4000}");
    }

    @Test
    void mapsEachSourceToItsPortAndKeepsNamesText() throws IOException {
        Sketch sketch = new Sketch()
                .valve("=1+1", "a,b", 0, 4)
                .valve("клапан", "a,b", 0, 6.5)
                .port("@p", 0, 0);
        Layout layout =
                route(sketch.valve("far", "far", 9, 9).valve("idle", "", 5, 5).read(folder));
        assertThat(written(layout, "a.csv").split("\r\n"))
                .containsExactly(
                        "\uFEFFsource,net,x_mm,y_mm,port,end_x_mm,end_y_mm,length_mm,status,reason",
                        "'=1+1,\"a,b\",0,4,'@p,0,0,4,routed,",
                        "клапан,\"a,b\",0,6.5,'@p,0,0,6.5,routed,",
                        "far,far,9,9,,,,,left,\"" + layout.left().get(0).reason() + '"',
                        "idle,,5,5,,,,,skipped,");
        assertThatThrownBy(() -> written(layout, "a.parchmint.json"))
                .hasMessageContaining("cannot be made from sketch.json");
    }

    @Test
    void fansOutABallArrayOnLayersWithVias() throws IOException {
        String balls = IntStream.range(0, 64)
                .mapToObj(i -> "{\"name\": \"%s%s\", \"at\": [%s, %s], \"diameter\": 500}"
                        .formatted((char) ('A' + i / 8), i % 8 + 1, i % 8 * 800, i / 8 * 800))
                .collect(Collectors.joining(","));
        Path file = Files.writeString(folder.resolve("bga.json"), """
                {"format": "fanflow-design", "version": 1, "units": "um", "layers": ["a", "b", "c"],
                "rules": {"track": 100, "clearance": 100, "via": 400}, "pins": [%s]}""".formatted(balls));
        Layout layout = route(Designs.read(file));
        assertThat(layout.escaped()).isEqualTo(64);
        assertThat(layout.vias()).isNotEmpty();
    }
}
